/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Biomass Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Biomass burnt. The three shares serve standards whose memo starts from all the waste arising.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.BiomassExchange#getBurntShare <em>Burnt Share</em>}</li>
 *   <li>{@link org.heartwood.model.BiomassExchange#getBoilerEfficiency <em>Boiler Efficiency</em>}</li>
 *   <li>{@link org.heartwood.model.BiomassExchange#getHeatShare <em>Heat Share</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getBiomassExchange()
 * @model
 * @generated
 */
public interface BiomassExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Burnt Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Burnt Share</em>' attribute.
	 * @see #setBurntShare(String)
	 * @see org.heartwood.model.ModelPackage#getBiomassExchange_BurntShare()
	 * @model
	 * @generated
	 */
	String getBurntShare();

	/**
	 * Sets the value of the '{@link org.heartwood.model.BiomassExchange#getBurntShare <em>Burnt Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Burnt Share</em>' attribute.
	 * @see #getBurntShare()
	 * @generated
	 */
	void setBurntShare(String value);

	/**
	 * Returns the value of the '<em><b>Boiler Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Boiler Efficiency</em>' attribute.
	 * @see #setBoilerEfficiency(String)
	 * @see org.heartwood.model.ModelPackage#getBiomassExchange_BoilerEfficiency()
	 * @model
	 * @generated
	 */
	String getBoilerEfficiency();

	/**
	 * Sets the value of the '{@link org.heartwood.model.BiomassExchange#getBoilerEfficiency <em>Boiler Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Boiler Efficiency</em>' attribute.
	 * @see #getBoilerEfficiency()
	 * @generated
	 */
	void setBoilerEfficiency(String value);

	/**
	 * Returns the value of the '<em><b>Heat Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heat Share</em>' attribute.
	 * @see #setHeatShare(String)
	 * @see org.heartwood.model.ModelPackage#getBiomassExchange_HeatShare()
	 * @model
	 * @generated
	 */
	String getHeatShare();

	/**
	 * Sets the value of the '{@link org.heartwood.model.BiomassExchange#getHeatShare <em>Heat Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heat Share</em>' attribute.
	 * @see #getHeatShare()
	 * @generated
	 */
	void setHeatShare(String value);

} // BiomassExchange

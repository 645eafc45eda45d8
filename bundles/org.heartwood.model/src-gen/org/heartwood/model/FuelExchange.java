/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fuel Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fossil fuel burnt. Measured values replace those of the fuel table.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.FuelExchange#getNcv <em>Ncv</em>}</li>
 *   <li>{@link org.heartwood.model.FuelExchange#getCarbonContent <em>Carbon Content</em>}</li>
 *   <li>{@link org.heartwood.model.FuelExchange#getOxidation <em>Oxidation</em>}</li>
 *   <li>{@link org.heartwood.model.FuelExchange#getSupplyFactor <em>Supply Factor</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFuelExchange()
 * @model
 * @generated
 */
public interface FuelExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Ncv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ncv</em>' attribute.
	 * @see #setNcv(String)
	 * @see org.heartwood.model.ModelPackage#getFuelExchange_Ncv()
	 * @model
	 * @generated
	 */
	String getNcv();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FuelExchange#getNcv <em>Ncv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ncv</em>' attribute.
	 * @see #getNcv()
	 * @generated
	 */
	void setNcv(String value);

	/**
	 * Returns the value of the '<em><b>Carbon Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Carbon Content</em>' attribute.
	 * @see #setCarbonContent(String)
	 * @see org.heartwood.model.ModelPackage#getFuelExchange_CarbonContent()
	 * @model
	 * @generated
	 */
	String getCarbonContent();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FuelExchange#getCarbonContent <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Carbon Content</em>' attribute.
	 * @see #getCarbonContent()
	 * @generated
	 */
	void setCarbonContent(String value);

	/**
	 * Returns the value of the '<em><b>Oxidation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Oxidation</em>' attribute.
	 * @see #setOxidation(String)
	 * @see org.heartwood.model.ModelPackage#getFuelExchange_Oxidation()
	 * @model
	 * @generated
	 */
	String getOxidation();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FuelExchange#getOxidation <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Oxidation</em>' attribute.
	 * @see #getOxidation()
	 * @generated
	 */
	void setOxidation(String value);

	/**
	 * Returns the value of the '<em><b>Supply Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Supply Factor</em>' attribute.
	 * @see #setSupplyFactor(String)
	 * @see org.heartwood.model.ModelPackage#getFuelExchange_SupplyFactor()
	 * @model
	 * @generated
	 */
	String getSupplyFactor();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FuelExchange#getSupplyFactor <em>Supply Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Supply Factor</em>' attribute.
	 * @see #getSupplyFactor()
	 * @generated
	 */
	void setSupplyFactor(String value);

} // FuelExchange

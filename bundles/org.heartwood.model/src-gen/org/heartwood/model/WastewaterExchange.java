/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wastewater Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Wastewater treated anaerobically.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getCodIn <em>Cod In</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getCodOut <em>Cod Out</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getCodRemoved <em>Cod Removed</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getBo <em>Bo</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getMcf <em>Mcf</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getSludge <em>Sludge</em>}</li>
 *   <li>{@link org.heartwood.model.WastewaterExchange#getMethaneRecovered <em>Methane Recovered</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getWastewaterExchange()
 * @model
 * @generated
 */
public interface WastewaterExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Cod In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cod In</em>' attribute.
	 * @see #setCodIn(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_CodIn()
	 * @model
	 * @generated
	 */
	String getCodIn();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getCodIn <em>Cod In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cod In</em>' attribute.
	 * @see #getCodIn()
	 * @generated
	 */
	void setCodIn(String value);

	/**
	 * Returns the value of the '<em><b>Cod Out</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cod Out</em>' attribute.
	 * @see #setCodOut(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_CodOut()
	 * @model
	 * @generated
	 */
	String getCodOut();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getCodOut <em>Cod Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cod Out</em>' attribute.
	 * @see #getCodOut()
	 * @generated
	 */
	void setCodOut(String value);

	/**
	 * Returns the value of the '<em><b>Cod Removed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cod Removed</em>' attribute.
	 * @see #setCodRemoved(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_CodRemoved()
	 * @model
	 * @generated
	 */
	String getCodRemoved();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getCodRemoved <em>Cod Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cod Removed</em>' attribute.
	 * @see #getCodRemoved()
	 * @generated
	 */
	void setCodRemoved(String value);

	/**
	 * Returns the value of the '<em><b>Bo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bo</em>' attribute.
	 * @see #setBo(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_Bo()
	 * @model
	 * @generated
	 */
	String getBo();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getBo <em>Bo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bo</em>' attribute.
	 * @see #getBo()
	 * @generated
	 */
	void setBo(String value);

	/**
	 * Returns the value of the '<em><b>Mcf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mcf</em>' attribute.
	 * @see #setMcf(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_Mcf()
	 * @model
	 * @generated
	 */
	String getMcf();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getMcf <em>Mcf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mcf</em>' attribute.
	 * @see #getMcf()
	 * @generated
	 */
	void setMcf(String value);

	/**
	 * Returns the value of the '<em><b>Sludge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sludge</em>' attribute.
	 * @see #setSludge(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_Sludge()
	 * @model
	 * @generated
	 */
	String getSludge();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getSludge <em>Sludge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sludge</em>' attribute.
	 * @see #getSludge()
	 * @generated
	 */
	void setSludge(String value);

	/**
	 * Returns the value of the '<em><b>Methane Recovered</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Methane Recovered</em>' attribute.
	 * @see #setMethaneRecovered(String)
	 * @see org.heartwood.model.ModelPackage#getWastewaterExchange_MethaneRecovered()
	 * @model
	 * @generated
	 */
	String getMethaneRecovered();

	/**
	 * Sets the value of the '{@link org.heartwood.model.WastewaterExchange#getMethaneRecovered <em>Methane Recovered</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Methane Recovered</em>' attribute.
	 * @see #getMethaneRecovered()
	 * @generated
	 */
	void setMethaneRecovered(String value);

} // WastewaterExchange

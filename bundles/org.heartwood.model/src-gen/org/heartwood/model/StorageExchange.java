/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Storage Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Biomass in the finished product. Its provider, if any, is the output that holds it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.StorageExchange#getLife <em>Life</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getStorageExchange()
 * @model
 * @generated
 */
public interface StorageExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Life</em>' attribute.
	 * @see #setLife(String)
	 * @see org.heartwood.model.ModelPackage#getStorageExchange_Life()
	 * @model
	 * @generated
	 */
	String getLife();

	/**
	 * Sets the value of the '{@link org.heartwood.model.StorageExchange#getLife <em>Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Life</em>' attribute.
	 * @see #getLife()
	 * @generated
	 */
	void setLife(String value);

} // StorageExchange

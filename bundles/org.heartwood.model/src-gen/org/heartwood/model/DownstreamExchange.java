/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Downstream Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The amount of a product that a delivery, use or disposal process is stated for.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.DownstreamExchange#getProvider <em>Provider</em>}</li>
 *   <li>{@link org.heartwood.model.DownstreamExchange#getShare <em>Share</em>}</li>
 *   <li>{@link org.heartwood.model.DownstreamExchange#getRouteMaterial <em>Route Material</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getDownstreamExchange()
 * @model
 * @generated
 */
public interface DownstreamExchange extends OutputExchange {
	/**
	 * Returns the value of the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Provider</em>' reference.
	 * @see #setProvider(ProductExchange)
	 * @see org.heartwood.model.ModelPackage#getDownstreamExchange_Provider()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProductExchange getProvider();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DownstreamExchange#getProvider <em>Provider</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Provider</em>' reference.
	 * @see #getProvider()
	 * @generated
	 */
	void setProvider(ProductExchange value);

	/**
	 * Returns the value of the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Share</em>' attribute.
	 * @see #setShare(String)
	 * @see org.heartwood.model.ModelPackage#getDownstreamExchange_Share()
	 * @model
	 * @generated
	 */
	String getShare();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DownstreamExchange#getShare <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Share</em>' attribute.
	 * @see #getShare()
	 * @generated
	 */
	void setShare(String value);

	/**
	 * Returns the value of the '<em><b>Route Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Route Material</em>' attribute.
	 * @see #setRouteMaterial(String)
	 * @see org.heartwood.model.ModelPackage#getDownstreamExchange_RouteMaterial()
	 * @model
	 * @generated
	 */
	String getRouteMaterial();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DownstreamExchange#getRouteMaterial <em>Route Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Route Material</em>' attribute.
	 * @see #getRouteMaterial()
	 * @generated
	 */
	void setRouteMaterial(String value);

} // DownstreamExchange

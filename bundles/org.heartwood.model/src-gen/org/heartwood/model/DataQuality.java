/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Data Quality</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Scores for time, technology and geography, from 1 (best) to 5.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.DataQuality#getTir <em>Tir</em>}</li>
 *   <li>{@link org.heartwood.model.DataQuality#getTer <em>Ter</em>}</li>
 *   <li>{@link org.heartwood.model.DataQuality#getGer <em>Ger</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getDataQuality()
 * @model
 * @generated
 */
public interface DataQuality extends EObject {
	/**
	 * Returns the value of the '<em><b>Tir</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tir</em>' attribute.
	 * @see #setTir(String)
	 * @see org.heartwood.model.ModelPackage#getDataQuality_Tir()
	 * @model
	 * @generated
	 */
	String getTir();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DataQuality#getTir <em>Tir</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tir</em>' attribute.
	 * @see #getTir()
	 * @generated
	 */
	void setTir(String value);

	/**
	 * Returns the value of the '<em><b>Ter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ter</em>' attribute.
	 * @see #setTer(String)
	 * @see org.heartwood.model.ModelPackage#getDataQuality_Ter()
	 * @model
	 * @generated
	 */
	String getTer();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DataQuality#getTer <em>Ter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ter</em>' attribute.
	 * @see #getTer()
	 * @generated
	 */
	void setTer(String value);

	/**
	 * Returns the value of the '<em><b>Ger</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ger</em>' attribute.
	 * @see #setGer(String)
	 * @see org.heartwood.model.ModelPackage#getDataQuality_Ger()
	 * @model
	 * @generated
	 */
	String getGer();

	/**
	 * Sets the value of the '{@link org.heartwood.model.DataQuality#getGer <em>Ger</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ger</em>' attribute.
	 * @see #getGer()
	 * @generated
	 */
	void setGer(String value);

} // DataQuality

/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pinned Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The boundary, the credits and the biogenic figures of the study that a factor was calculated from, per the factor's unit.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.PinnedStudy#getStages <em>Stages</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedStudy#getBiogenicCo2 <em>Biogenic Co2</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedStudy#getBiogenicRemovals <em>Biogenic Removals</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedStudy#getHeld <em>Held</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedStudy#getBiogenicOther <em>Biogenic Other</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedStudy#getCredits <em>Credits</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getPinnedStudy()
 * @model
 * @generated
 */
public interface PinnedStudy extends EObject {
	/**
	 * Returns the value of the '<em><b>Stages</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stages</em>' attribute list.
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_Stages()
	 * @model
	 * @generated
	 */
	EList<String> getStages();

	/**
	 * Returns the value of the '<em><b>Biogenic Co2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Biogenic Co2</em>' attribute.
	 * @see #setBiogenicCo2(Double)
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_BiogenicCo2()
	 * @model
	 * @generated
	 */
	Double getBiogenicCo2();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedStudy#getBiogenicCo2 <em>Biogenic Co2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Biogenic Co2</em>' attribute.
	 * @see #getBiogenicCo2()
	 * @generated
	 */
	void setBiogenicCo2(Double value);

	/**
	 * Returns the value of the '<em><b>Biogenic Removals</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Biogenic Removals</em>' attribute.
	 * @see #setBiogenicRemovals(Double)
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_BiogenicRemovals()
	 * @model
	 * @generated
	 */
	Double getBiogenicRemovals();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedStudy#getBiogenicRemovals <em>Biogenic Removals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Biogenic Removals</em>' attribute.
	 * @see #getBiogenicRemovals()
	 * @generated
	 */
	void setBiogenicRemovals(Double value);

	/**
	 * Returns the value of the '<em><b>Held</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Held</em>' attribute.
	 * @see #setHeld(double)
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_Held()
	 * @model
	 * @generated
	 */
	double getHeld();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedStudy#getHeld <em>Held</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Held</em>' attribute.
	 * @see #getHeld()
	 * @generated
	 */
	void setHeld(double value);

	/**
	 * Returns the value of the '<em><b>Biogenic Other</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Biogenic Other</em>' attribute.
	 * @see #setBiogenicOther(double)
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_BiogenicOther()
	 * @model
	 * @generated
	 */
	double getBiogenicOther();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedStudy#getBiogenicOther <em>Biogenic Other</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Biogenic Other</em>' attribute.
	 * @see #getBiogenicOther()
	 * @generated
	 */
	void setBiogenicOther(double value);

	/**
	 * Returns the value of the '<em><b>Credits</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Credits</em>' attribute.
	 * @see #setCredits(double)
	 * @see org.heartwood.model.ModelPackage#getPinnedStudy_Credits()
	 * @model
	 * @generated
	 */
	double getCredits();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedStudy#getCredits <em>Credits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Credits</em>' attribute.
	 * @see #getCredits()
	 * @generated
	 */
	void setCredits(double value);

} // PinnedStudy

/**
 */
package org.heartwood.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.PinnedStudy;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pinned Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getStages <em>Stages</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getBiogenicCo2 <em>Biogenic Co2</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getBiogenicRemovals <em>Biogenic Removals</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getHeld <em>Held</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getBiogenicOther <em>Biogenic Other</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedStudyImpl#getCredits <em>Credits</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PinnedStudyImpl extends MinimalEObjectImpl.Container implements PinnedStudy {
	/**
	 * The cached value of the '{@link #getStages() <em>Stages</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStages()
	 * @generated
	 * @ordered
	 */
	protected EList<String> stages;

	/**
	 * The default value of the '{@link #getBiogenicCo2() <em>Biogenic Co2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicCo2()
	 * @generated
	 * @ordered
	 */
	protected static final Double BIOGENIC_CO2_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBiogenicCo2() <em>Biogenic Co2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicCo2()
	 * @generated
	 * @ordered
	 */
	protected Double biogenicCo2 = BIOGENIC_CO2_EDEFAULT;

	/**
	 * The default value of the '{@link #getBiogenicRemovals() <em>Biogenic Removals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicRemovals()
	 * @generated
	 * @ordered
	 */
	protected static final Double BIOGENIC_REMOVALS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBiogenicRemovals() <em>Biogenic Removals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicRemovals()
	 * @generated
	 * @ordered
	 */
	protected Double biogenicRemovals = BIOGENIC_REMOVALS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeld() <em>Held</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeld()
	 * @generated
	 * @ordered
	 */
	protected static final double HELD_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeld() <em>Held</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeld()
	 * @generated
	 * @ordered
	 */
	protected double held = HELD_EDEFAULT;

	/**
	 * The default value of the '{@link #getBiogenicOther() <em>Biogenic Other</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicOther()
	 * @generated
	 * @ordered
	 */
	protected static final double BIOGENIC_OTHER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBiogenicOther() <em>Biogenic Other</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiogenicOther()
	 * @generated
	 * @ordered
	 */
	protected double biogenicOther = BIOGENIC_OTHER_EDEFAULT;

	/**
	 * The default value of the '{@link #getCredits() <em>Credits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCredits()
	 * @generated
	 * @ordered
	 */
	protected static final double CREDITS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCredits() <em>Credits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCredits()
	 * @generated
	 * @ordered
	 */
	protected double credits = CREDITS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PinnedStudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PINNED_STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getStages() {
		if (stages == null) {
			stages = new EDataTypeUniqueEList<String>(String.class, this, ModelPackage.PINNED_STUDY__STAGES);
		}
		return stages;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBiogenicCo2() {
		return biogenicCo2;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBiogenicCo2(Double newBiogenicCo2) {
		Double oldBiogenicCo2 = biogenicCo2;
		biogenicCo2 = newBiogenicCo2;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_STUDY__BIOGENIC_CO2, oldBiogenicCo2, biogenicCo2));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBiogenicRemovals() {
		return biogenicRemovals;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBiogenicRemovals(Double newBiogenicRemovals) {
		Double oldBiogenicRemovals = biogenicRemovals;
		biogenicRemovals = newBiogenicRemovals;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_STUDY__BIOGENIC_REMOVALS, oldBiogenicRemovals, biogenicRemovals));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeld() {
		return held;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeld(double newHeld) {
		double oldHeld = held;
		held = newHeld;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_STUDY__HELD, oldHeld, held));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBiogenicOther() {
		return biogenicOther;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBiogenicOther(double newBiogenicOther) {
		double oldBiogenicOther = biogenicOther;
		biogenicOther = newBiogenicOther;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_STUDY__BIOGENIC_OTHER, oldBiogenicOther, biogenicOther));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCredits() {
		return credits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCredits(double newCredits) {
		double oldCredits = credits;
		credits = newCredits;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_STUDY__CREDITS, oldCredits, credits));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.PINNED_STUDY__STAGES:
				return getStages();
			case ModelPackage.PINNED_STUDY__BIOGENIC_CO2:
				return getBiogenicCo2();
			case ModelPackage.PINNED_STUDY__BIOGENIC_REMOVALS:
				return getBiogenicRemovals();
			case ModelPackage.PINNED_STUDY__HELD:
				return getHeld();
			case ModelPackage.PINNED_STUDY__BIOGENIC_OTHER:
				return getBiogenicOther();
			case ModelPackage.PINNED_STUDY__CREDITS:
				return getCredits();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.PINNED_STUDY__STAGES:
				getStages().clear();
				getStages().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_CO2:
				setBiogenicCo2((Double)newValue);
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_REMOVALS:
				setBiogenicRemovals((Double)newValue);
				return;
			case ModelPackage.PINNED_STUDY__HELD:
				setHeld((Double)newValue);
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_OTHER:
				setBiogenicOther((Double)newValue);
				return;
			case ModelPackage.PINNED_STUDY__CREDITS:
				setCredits((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.PINNED_STUDY__STAGES:
				getStages().clear();
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_CO2:
				setBiogenicCo2(BIOGENIC_CO2_EDEFAULT);
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_REMOVALS:
				setBiogenicRemovals(BIOGENIC_REMOVALS_EDEFAULT);
				return;
			case ModelPackage.PINNED_STUDY__HELD:
				setHeld(HELD_EDEFAULT);
				return;
			case ModelPackage.PINNED_STUDY__BIOGENIC_OTHER:
				setBiogenicOther(BIOGENIC_OTHER_EDEFAULT);
				return;
			case ModelPackage.PINNED_STUDY__CREDITS:
				setCredits(CREDITS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.PINNED_STUDY__STAGES:
				return stages != null && !stages.isEmpty();
			case ModelPackage.PINNED_STUDY__BIOGENIC_CO2:
				return BIOGENIC_CO2_EDEFAULT == null ? biogenicCo2 != null : !BIOGENIC_CO2_EDEFAULT.equals(biogenicCo2);
			case ModelPackage.PINNED_STUDY__BIOGENIC_REMOVALS:
				return BIOGENIC_REMOVALS_EDEFAULT == null ? biogenicRemovals != null : !BIOGENIC_REMOVALS_EDEFAULT.equals(biogenicRemovals);
			case ModelPackage.PINNED_STUDY__HELD:
				return held != HELD_EDEFAULT;
			case ModelPackage.PINNED_STUDY__BIOGENIC_OTHER:
				return biogenicOther != BIOGENIC_OTHER_EDEFAULT;
			case ModelPackage.PINNED_STUDY__CREDITS:
				return credits != CREDITS_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (stages: ");
		result.append(stages);
		result.append(", biogenicCo2: ");
		result.append(biogenicCo2);
		result.append(", biogenicRemovals: ");
		result.append(biogenicRemovals);
		result.append(", held: ");
		result.append(held);
		result.append(", biogenicOther: ");
		result.append(biogenicOther);
		result.append(", credits: ");
		result.append(credits);
		result.append(')');
		return result.toString();
	}

} //PinnedStudyImpl

/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.FactorChoice;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.Trip;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Transport Leg</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.TransportLegImpl#getFollows <em>Follows</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TransportLegImpl#getTrip <em>Trip</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TransportLegImpl#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TransportLegImpl extends ElementImpl implements TransportLeg {
	/**
	 * The cached value of the '{@link #getFollows() <em>Follows</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFollows()
	 * @generated
	 * @ordered
	 */
	protected TransportLeg follows;

	/**
	 * The cached value of the '{@link #getTrip() <em>Trip</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrip()
	 * @generated
	 * @ordered
	 */
	protected Trip trip;

	/**
	 * The cached value of the '{@link #getFactor() <em>Factor</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactor()
	 * @generated
	 * @ordered
	 */
	protected FactorChoice factor;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TransportLegImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TRANSPORT_LEG;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransportLeg getFollows() {
		return follows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFollows(TransportLeg newFollows) {
		TransportLeg oldFollows = follows;
		follows = newFollows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_LEG__FOLLOWS, oldFollows, follows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Trip getTrip() {
		return trip;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTrip(Trip newTrip, NotificationChain msgs) {
		Trip oldTrip = trip;
		trip = newTrip;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_LEG__TRIP, oldTrip, newTrip);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrip(Trip newTrip) {
		if (newTrip != trip) {
			NotificationChain msgs = null;
			if (trip != null)
				msgs = ((InternalEObject)trip).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_LEG__TRIP, null, msgs);
			if (newTrip != null)
				msgs = ((InternalEObject)newTrip).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_LEG__TRIP, null, msgs);
			msgs = basicSetTrip(newTrip, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_LEG__TRIP, newTrip, newTrip));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FactorChoice getFactor() {
		return factor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFactor(FactorChoice newFactor, NotificationChain msgs) {
		FactorChoice oldFactor = factor;
		factor = newFactor;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_LEG__FACTOR, oldFactor, newFactor);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFactor(FactorChoice newFactor) {
		if (newFactor != factor) {
			NotificationChain msgs = null;
			if (factor != null)
				msgs = ((InternalEObject)factor).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_LEG__FACTOR, null, msgs);
			if (newFactor != null)
				msgs = ((InternalEObject)newFactor).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_LEG__FACTOR, null, msgs);
			msgs = basicSetFactor(newFactor, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_LEG__FACTOR, newFactor, newFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.TRANSPORT_LEG__TRIP:
				return basicSetTrip(null, msgs);
			case ModelPackage.TRANSPORT_LEG__FACTOR:
				return basicSetFactor(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TRANSPORT_LEG__FOLLOWS:
				return getFollows();
			case ModelPackage.TRANSPORT_LEG__TRIP:
				return getTrip();
			case ModelPackage.TRANSPORT_LEG__FACTOR:
				return getFactor();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.TRANSPORT_LEG__FOLLOWS:
				setFollows((TransportLeg)newValue);
				return;
			case ModelPackage.TRANSPORT_LEG__TRIP:
				setTrip((Trip)newValue);
				return;
			case ModelPackage.TRANSPORT_LEG__FACTOR:
				setFactor((FactorChoice)newValue);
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
			case ModelPackage.TRANSPORT_LEG__FOLLOWS:
				setFollows((TransportLeg)null);
				return;
			case ModelPackage.TRANSPORT_LEG__TRIP:
				setTrip((Trip)null);
				return;
			case ModelPackage.TRANSPORT_LEG__FACTOR:
				setFactor((FactorChoice)null);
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
			case ModelPackage.TRANSPORT_LEG__FOLLOWS:
				return follows != null;
			case ModelPackage.TRANSPORT_LEG__TRIP:
				return trip != null;
			case ModelPackage.TRANSPORT_LEG__FACTOR:
				return factor != null;
		}
		return super.eIsSet(featureID);
	}

} //TransportLegImpl

/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.TransportExchange;
import org.heartwood.model.Trip;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Transport Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.TransportExchangeImpl#getTrip <em>Trip</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TransportExchangeImpl extends LineExchangeImpl implements TransportExchange {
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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TransportExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TRANSPORT_EXCHANGE;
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_EXCHANGE__TRIP, oldTrip, newTrip);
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
				msgs = ((InternalEObject)trip).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_EXCHANGE__TRIP, null, msgs);
			if (newTrip != null)
				msgs = ((InternalEObject)newTrip).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.TRANSPORT_EXCHANGE__TRIP, null, msgs);
			msgs = basicSetTrip(newTrip, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRANSPORT_EXCHANGE__TRIP, newTrip, newTrip));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.TRANSPORT_EXCHANGE__TRIP:
				return basicSetTrip(null, msgs);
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
			case ModelPackage.TRANSPORT_EXCHANGE__TRIP:
				return getTrip();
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
			case ModelPackage.TRANSPORT_EXCHANGE__TRIP:
				setTrip((Trip)newValue);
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
			case ModelPackage.TRANSPORT_EXCHANGE__TRIP:
				setTrip((Trip)null);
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
			case ModelPackage.TRANSPORT_EXCHANGE__TRIP:
				return trip != null;
		}
		return super.eIsSet(featureID);
	}

} //TransportExchangeImpl

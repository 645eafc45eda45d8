/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.Trip;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Trip</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getFuelUse <em>Fuel Use</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getFuelDensity <em>Fuel Density</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getLoadShare <em>Load Share</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getPayload <em>Payload</em>}</li>
 *   <li>{@link org.heartwood.model.impl.TripImpl#getSupplyFactor <em>Supply Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TripImpl extends MinimalEObjectImpl.Container implements Trip {
	/**
	 * The default value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected static final String DISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected String distance = DISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFuelUse() <em>Fuel Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFuelUse()
	 * @generated
	 * @ordered
	 */
	protected static final String FUEL_USE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFuelUse() <em>Fuel Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFuelUse()
	 * @generated
	 * @ordered
	 */
	protected String fuelUse = FUEL_USE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFuelDensity() <em>Fuel Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFuelDensity()
	 * @generated
	 * @ordered
	 */
	protected static final String FUEL_DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFuelDensity() <em>Fuel Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFuelDensity()
	 * @generated
	 * @ordered
	 */
	protected String fuelDensity = FUEL_DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoadShare() <em>Load Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadShare()
	 * @generated
	 * @ordered
	 */
	protected static final String LOAD_SHARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLoadShare() <em>Load Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadShare()
	 * @generated
	 * @ordered
	 */
	protected String loadShare = LOAD_SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPayload() <em>Payload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPayload()
	 * @generated
	 * @ordered
	 */
	protected static final String PAYLOAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPayload() <em>Payload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPayload()
	 * @generated
	 * @ordered
	 */
	protected String payload = PAYLOAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getSupplyFactor() <em>Supply Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplyFactor()
	 * @generated
	 * @ordered
	 */
	protected static final String SUPPLY_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSupplyFactor() <em>Supply Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplyFactor()
	 * @generated
	 * @ordered
	 */
	protected String supplyFactor = SUPPLY_FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TripImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TRIP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDistance() {
		return distance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistance(String newDistance) {
		String oldDistance = distance;
		distance = newDistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__DISTANCE, oldDistance, distance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFuelUse() {
		return fuelUse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFuelUse(String newFuelUse) {
		String oldFuelUse = fuelUse;
		fuelUse = newFuelUse;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__FUEL_USE, oldFuelUse, fuelUse));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFuelDensity() {
		return fuelDensity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFuelDensity(String newFuelDensity) {
		String oldFuelDensity = fuelDensity;
		fuelDensity = newFuelDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__FUEL_DENSITY, oldFuelDensity, fuelDensity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLoadShare() {
		return loadShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadShare(String newLoadShare) {
		String oldLoadShare = loadShare;
		loadShare = newLoadShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__LOAD_SHARE, oldLoadShare, loadShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPayload() {
		return payload;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPayload(String newPayload) {
		String oldPayload = payload;
		payload = newPayload;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__PAYLOAD, oldPayload, payload));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSupplyFactor() {
		return supplyFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSupplyFactor(String newSupplyFactor) {
		String oldSupplyFactor = supplyFactor;
		supplyFactor = newSupplyFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRIP__SUPPLY_FACTOR, oldSupplyFactor, supplyFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TRIP__DISTANCE:
				return getDistance();
			case ModelPackage.TRIP__FUEL_USE:
				return getFuelUse();
			case ModelPackage.TRIP__FUEL_DENSITY:
				return getFuelDensity();
			case ModelPackage.TRIP__LOAD_SHARE:
				return getLoadShare();
			case ModelPackage.TRIP__PAYLOAD:
				return getPayload();
			case ModelPackage.TRIP__SUPPLY_FACTOR:
				return getSupplyFactor();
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
			case ModelPackage.TRIP__DISTANCE:
				setDistance((String)newValue);
				return;
			case ModelPackage.TRIP__FUEL_USE:
				setFuelUse((String)newValue);
				return;
			case ModelPackage.TRIP__FUEL_DENSITY:
				setFuelDensity((String)newValue);
				return;
			case ModelPackage.TRIP__LOAD_SHARE:
				setLoadShare((String)newValue);
				return;
			case ModelPackage.TRIP__PAYLOAD:
				setPayload((String)newValue);
				return;
			case ModelPackage.TRIP__SUPPLY_FACTOR:
				setSupplyFactor((String)newValue);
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
			case ModelPackage.TRIP__DISTANCE:
				setDistance(DISTANCE_EDEFAULT);
				return;
			case ModelPackage.TRIP__FUEL_USE:
				setFuelUse(FUEL_USE_EDEFAULT);
				return;
			case ModelPackage.TRIP__FUEL_DENSITY:
				setFuelDensity(FUEL_DENSITY_EDEFAULT);
				return;
			case ModelPackage.TRIP__LOAD_SHARE:
				setLoadShare(LOAD_SHARE_EDEFAULT);
				return;
			case ModelPackage.TRIP__PAYLOAD:
				setPayload(PAYLOAD_EDEFAULT);
				return;
			case ModelPackage.TRIP__SUPPLY_FACTOR:
				setSupplyFactor(SUPPLY_FACTOR_EDEFAULT);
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
			case ModelPackage.TRIP__DISTANCE:
				return DISTANCE_EDEFAULT == null ? distance != null : !DISTANCE_EDEFAULT.equals(distance);
			case ModelPackage.TRIP__FUEL_USE:
				return FUEL_USE_EDEFAULT == null ? fuelUse != null : !FUEL_USE_EDEFAULT.equals(fuelUse);
			case ModelPackage.TRIP__FUEL_DENSITY:
				return FUEL_DENSITY_EDEFAULT == null ? fuelDensity != null : !FUEL_DENSITY_EDEFAULT.equals(fuelDensity);
			case ModelPackage.TRIP__LOAD_SHARE:
				return LOAD_SHARE_EDEFAULT == null ? loadShare != null : !LOAD_SHARE_EDEFAULT.equals(loadShare);
			case ModelPackage.TRIP__PAYLOAD:
				return PAYLOAD_EDEFAULT == null ? payload != null : !PAYLOAD_EDEFAULT.equals(payload);
			case ModelPackage.TRIP__SUPPLY_FACTOR:
				return SUPPLY_FACTOR_EDEFAULT == null ? supplyFactor != null : !SUPPLY_FACTOR_EDEFAULT.equals(supplyFactor);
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
		result.append(" (distance: ");
		result.append(distance);
		result.append(", fuelUse: ");
		result.append(fuelUse);
		result.append(", fuelDensity: ");
		result.append(fuelDensity);
		result.append(", loadShare: ");
		result.append(loadShare);
		result.append(", payload: ");
		result.append(payload);
		result.append(", supplyFactor: ");
		result.append(supplyFactor);
		result.append(')');
		return result.toString();
	}

} //TripImpl

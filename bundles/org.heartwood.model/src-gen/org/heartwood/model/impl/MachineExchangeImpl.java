/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.MachineExchange;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Machine Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.MachineExchangeImpl#getPower <em>Power</em>}</li>
 *   <li>{@link org.heartwood.model.impl.MachineExchangeImpl#getIdlePower <em>Idle Power</em>}</li>
 *   <li>{@link org.heartwood.model.impl.MachineExchangeImpl#getIdleTime <em>Idle Time</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MachineExchangeImpl extends LineExchangeImpl implements MachineExchange {
	/**
	 * The default value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected static final String POWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected String power = POWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getIdlePower() <em>Idle Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlePower()
	 * @generated
	 * @ordered
	 */
	protected static final String IDLE_POWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIdlePower() <em>Idle Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlePower()
	 * @generated
	 * @ordered
	 */
	protected String idlePower = IDLE_POWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getIdleTime() <em>Idle Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdleTime()
	 * @generated
	 * @ordered
	 */
	protected static final String IDLE_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIdleTime() <em>Idle Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdleTime()
	 * @generated
	 * @ordered
	 */
	protected String idleTime = IDLE_TIME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MachineExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.MACHINE_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPower() {
		return power;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPower(String newPower) {
		String oldPower = power;
		power = newPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MACHINE_EXCHANGE__POWER, oldPower, power));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getIdlePower() {
		return idlePower;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIdlePower(String newIdlePower) {
		String oldIdlePower = idlePower;
		idlePower = newIdlePower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MACHINE_EXCHANGE__IDLE_POWER, oldIdlePower, idlePower));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getIdleTime() {
		return idleTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIdleTime(String newIdleTime) {
		String oldIdleTime = idleTime;
		idleTime = newIdleTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MACHINE_EXCHANGE__IDLE_TIME, oldIdleTime, idleTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.MACHINE_EXCHANGE__POWER:
				return getPower();
			case ModelPackage.MACHINE_EXCHANGE__IDLE_POWER:
				return getIdlePower();
			case ModelPackage.MACHINE_EXCHANGE__IDLE_TIME:
				return getIdleTime();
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
			case ModelPackage.MACHINE_EXCHANGE__POWER:
				setPower((String)newValue);
				return;
			case ModelPackage.MACHINE_EXCHANGE__IDLE_POWER:
				setIdlePower((String)newValue);
				return;
			case ModelPackage.MACHINE_EXCHANGE__IDLE_TIME:
				setIdleTime((String)newValue);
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
			case ModelPackage.MACHINE_EXCHANGE__POWER:
				setPower(POWER_EDEFAULT);
				return;
			case ModelPackage.MACHINE_EXCHANGE__IDLE_POWER:
				setIdlePower(IDLE_POWER_EDEFAULT);
				return;
			case ModelPackage.MACHINE_EXCHANGE__IDLE_TIME:
				setIdleTime(IDLE_TIME_EDEFAULT);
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
			case ModelPackage.MACHINE_EXCHANGE__POWER:
				return POWER_EDEFAULT == null ? power != null : !POWER_EDEFAULT.equals(power);
			case ModelPackage.MACHINE_EXCHANGE__IDLE_POWER:
				return IDLE_POWER_EDEFAULT == null ? idlePower != null : !IDLE_POWER_EDEFAULT.equals(idlePower);
			case ModelPackage.MACHINE_EXCHANGE__IDLE_TIME:
				return IDLE_TIME_EDEFAULT == null ? idleTime != null : !IDLE_TIME_EDEFAULT.equals(idleTime);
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
		result.append(" (power: ");
		result.append(power);
		result.append(", idlePower: ");
		result.append(idlePower);
		result.append(", idleTime: ");
		result.append(idleTime);
		result.append(')');
		return result.toString();
	}

} //MachineExchangeImpl

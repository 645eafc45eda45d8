/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.FuelExchange;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Fuel Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.FuelExchangeImpl#getNcv <em>Ncv</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FuelExchangeImpl#getCarbonContent <em>Carbon Content</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FuelExchangeImpl#getOxidation <em>Oxidation</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FuelExchangeImpl#getSupplyFactor <em>Supply Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FuelExchangeImpl extends LineExchangeImpl implements FuelExchange {
	/**
	 * The default value of the '{@link #getNcv() <em>Ncv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNcv()
	 * @generated
	 * @ordered
	 */
	protected static final String NCV_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNcv() <em>Ncv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNcv()
	 * @generated
	 * @ordered
	 */
	protected String ncv = NCV_EDEFAULT;

	/**
	 * The default value of the '{@link #getCarbonContent() <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonContent()
	 * @generated
	 * @ordered
	 */
	protected static final String CARBON_CONTENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCarbonContent() <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonContent()
	 * @generated
	 * @ordered
	 */
	protected String carbonContent = CARBON_CONTENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getOxidation() <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOxidation()
	 * @generated
	 * @ordered
	 */
	protected static final String OXIDATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOxidation() <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOxidation()
	 * @generated
	 * @ordered
	 */
	protected String oxidation = OXIDATION_EDEFAULT;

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
	protected FuelExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FUEL_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNcv() {
		return ncv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNcv(String newNcv) {
		String oldNcv = ncv;
		ncv = newNcv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FUEL_EXCHANGE__NCV, oldNcv, ncv));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCarbonContent() {
		return carbonContent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCarbonContent(String newCarbonContent) {
		String oldCarbonContent = carbonContent;
		carbonContent = newCarbonContent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FUEL_EXCHANGE__CARBON_CONTENT, oldCarbonContent, carbonContent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOxidation() {
		return oxidation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOxidation(String newOxidation) {
		String oldOxidation = oxidation;
		oxidation = newOxidation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FUEL_EXCHANGE__OXIDATION, oldOxidation, oxidation));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FUEL_EXCHANGE__SUPPLY_FACTOR, oldSupplyFactor, supplyFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.FUEL_EXCHANGE__NCV:
				return getNcv();
			case ModelPackage.FUEL_EXCHANGE__CARBON_CONTENT:
				return getCarbonContent();
			case ModelPackage.FUEL_EXCHANGE__OXIDATION:
				return getOxidation();
			case ModelPackage.FUEL_EXCHANGE__SUPPLY_FACTOR:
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
			case ModelPackage.FUEL_EXCHANGE__NCV:
				setNcv((String)newValue);
				return;
			case ModelPackage.FUEL_EXCHANGE__CARBON_CONTENT:
				setCarbonContent((String)newValue);
				return;
			case ModelPackage.FUEL_EXCHANGE__OXIDATION:
				setOxidation((String)newValue);
				return;
			case ModelPackage.FUEL_EXCHANGE__SUPPLY_FACTOR:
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
			case ModelPackage.FUEL_EXCHANGE__NCV:
				setNcv(NCV_EDEFAULT);
				return;
			case ModelPackage.FUEL_EXCHANGE__CARBON_CONTENT:
				setCarbonContent(CARBON_CONTENT_EDEFAULT);
				return;
			case ModelPackage.FUEL_EXCHANGE__OXIDATION:
				setOxidation(OXIDATION_EDEFAULT);
				return;
			case ModelPackage.FUEL_EXCHANGE__SUPPLY_FACTOR:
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
			case ModelPackage.FUEL_EXCHANGE__NCV:
				return NCV_EDEFAULT == null ? ncv != null : !NCV_EDEFAULT.equals(ncv);
			case ModelPackage.FUEL_EXCHANGE__CARBON_CONTENT:
				return CARBON_CONTENT_EDEFAULT == null ? carbonContent != null : !CARBON_CONTENT_EDEFAULT.equals(carbonContent);
			case ModelPackage.FUEL_EXCHANGE__OXIDATION:
				return OXIDATION_EDEFAULT == null ? oxidation != null : !OXIDATION_EDEFAULT.equals(oxidation);
			case ModelPackage.FUEL_EXCHANGE__SUPPLY_FACTOR:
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
		result.append(" (ncv: ");
		result.append(ncv);
		result.append(", carbonContent: ");
		result.append(carbonContent);
		result.append(", oxidation: ");
		result.append(oxidation);
		result.append(", supplyFactor: ");
		result.append(supplyFactor);
		result.append(')');
		return result.toString();
	}

} //FuelExchangeImpl

/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.BiomassExchange;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Biomass Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.BiomassExchangeImpl#getBurntShare <em>Burnt Share</em>}</li>
 *   <li>{@link org.heartwood.model.impl.BiomassExchangeImpl#getBoilerEfficiency <em>Boiler Efficiency</em>}</li>
 *   <li>{@link org.heartwood.model.impl.BiomassExchangeImpl#getHeatShare <em>Heat Share</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BiomassExchangeImpl extends LineExchangeImpl implements BiomassExchange {
	/**
	 * The default value of the '{@link #getBurntShare() <em>Burnt Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBurntShare()
	 * @generated
	 * @ordered
	 */
	protected static final String BURNT_SHARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBurntShare() <em>Burnt Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBurntShare()
	 * @generated
	 * @ordered
	 */
	protected String burntShare = BURNT_SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoilerEfficiency() <em>Boiler Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoilerEfficiency()
	 * @generated
	 * @ordered
	 */
	protected static final String BOILER_EFFICIENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBoilerEfficiency() <em>Boiler Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoilerEfficiency()
	 * @generated
	 * @ordered
	 */
	protected String boilerEfficiency = BOILER_EFFICIENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeatShare() <em>Heat Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeatShare()
	 * @generated
	 * @ordered
	 */
	protected static final String HEAT_SHARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeatShare() <em>Heat Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeatShare()
	 * @generated
	 * @ordered
	 */
	protected String heatShare = HEAT_SHARE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BiomassExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.BIOMASS_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBurntShare() {
		return burntShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBurntShare(String newBurntShare) {
		String oldBurntShare = burntShare;
		burntShare = newBurntShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.BIOMASS_EXCHANGE__BURNT_SHARE, oldBurntShare, burntShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBoilerEfficiency() {
		return boilerEfficiency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBoilerEfficiency(String newBoilerEfficiency) {
		String oldBoilerEfficiency = boilerEfficiency;
		boilerEfficiency = newBoilerEfficiency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.BIOMASS_EXCHANGE__BOILER_EFFICIENCY, oldBoilerEfficiency, boilerEfficiency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHeatShare() {
		return heatShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeatShare(String newHeatShare) {
		String oldHeatShare = heatShare;
		heatShare = newHeatShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.BIOMASS_EXCHANGE__HEAT_SHARE, oldHeatShare, heatShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.BIOMASS_EXCHANGE__BURNT_SHARE:
				return getBurntShare();
			case ModelPackage.BIOMASS_EXCHANGE__BOILER_EFFICIENCY:
				return getBoilerEfficiency();
			case ModelPackage.BIOMASS_EXCHANGE__HEAT_SHARE:
				return getHeatShare();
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
			case ModelPackage.BIOMASS_EXCHANGE__BURNT_SHARE:
				setBurntShare((String)newValue);
				return;
			case ModelPackage.BIOMASS_EXCHANGE__BOILER_EFFICIENCY:
				setBoilerEfficiency((String)newValue);
				return;
			case ModelPackage.BIOMASS_EXCHANGE__HEAT_SHARE:
				setHeatShare((String)newValue);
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
			case ModelPackage.BIOMASS_EXCHANGE__BURNT_SHARE:
				setBurntShare(BURNT_SHARE_EDEFAULT);
				return;
			case ModelPackage.BIOMASS_EXCHANGE__BOILER_EFFICIENCY:
				setBoilerEfficiency(BOILER_EFFICIENCY_EDEFAULT);
				return;
			case ModelPackage.BIOMASS_EXCHANGE__HEAT_SHARE:
				setHeatShare(HEAT_SHARE_EDEFAULT);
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
			case ModelPackage.BIOMASS_EXCHANGE__BURNT_SHARE:
				return BURNT_SHARE_EDEFAULT == null ? burntShare != null : !BURNT_SHARE_EDEFAULT.equals(burntShare);
			case ModelPackage.BIOMASS_EXCHANGE__BOILER_EFFICIENCY:
				return BOILER_EFFICIENCY_EDEFAULT == null ? boilerEfficiency != null : !BOILER_EFFICIENCY_EDEFAULT.equals(boilerEfficiency);
			case ModelPackage.BIOMASS_EXCHANGE__HEAT_SHARE:
				return HEAT_SHARE_EDEFAULT == null ? heatShare != null : !HEAT_SHARE_EDEFAULT.equals(heatShare);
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
		result.append(" (burntShare: ");
		result.append(burntShare);
		result.append(", boilerEfficiency: ");
		result.append(boilerEfficiency);
		result.append(", heatShare: ");
		result.append(heatShare);
		result.append(')');
		return result.toString();
	}

} //BiomassExchangeImpl

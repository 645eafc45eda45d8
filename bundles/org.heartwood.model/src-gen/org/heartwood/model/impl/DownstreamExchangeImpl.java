/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.ProductExchange;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Downstream Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.DownstreamExchangeImpl#getProvider <em>Provider</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DownstreamExchangeImpl#getShare <em>Share</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DownstreamExchangeImpl#getRouteMaterial <em>Route Material</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DownstreamExchangeImpl extends OutputExchangeImpl implements DownstreamExchange {
	/**
	 * The cached value of the '{@link #getProvider() <em>Provider</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProvider()
	 * @generated
	 * @ordered
	 */
	protected ProductExchange provider;

	/**
	 * The default value of the '{@link #getShare() <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShare()
	 * @generated
	 * @ordered
	 */
	protected static final String SHARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShare() <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShare()
	 * @generated
	 * @ordered
	 */
	protected String share = SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRouteMaterial() <em>Route Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouteMaterial()
	 * @generated
	 * @ordered
	 */
	protected static final String ROUTE_MATERIAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRouteMaterial() <em>Route Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouteMaterial()
	 * @generated
	 * @ordered
	 */
	protected String routeMaterial = ROUTE_MATERIAL_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DownstreamExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.DOWNSTREAM_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductExchange getProvider() {
		return provider;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProvider(ProductExchange newProvider) {
		ProductExchange oldProvider = provider;
		provider = newProvider;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DOWNSTREAM_EXCHANGE__PROVIDER, oldProvider, provider));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getShare() {
		return share;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShare(String newShare) {
		String oldShare = share;
		share = newShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DOWNSTREAM_EXCHANGE__SHARE, oldShare, share));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRouteMaterial() {
		return routeMaterial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRouteMaterial(String newRouteMaterial) {
		String oldRouteMaterial = routeMaterial;
		routeMaterial = newRouteMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL, oldRouteMaterial, routeMaterial));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.DOWNSTREAM_EXCHANGE__PROVIDER:
				return getProvider();
			case ModelPackage.DOWNSTREAM_EXCHANGE__SHARE:
				return getShare();
			case ModelPackage.DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL:
				return getRouteMaterial();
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
			case ModelPackage.DOWNSTREAM_EXCHANGE__PROVIDER:
				setProvider((ProductExchange)newValue);
				return;
			case ModelPackage.DOWNSTREAM_EXCHANGE__SHARE:
				setShare((String)newValue);
				return;
			case ModelPackage.DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL:
				setRouteMaterial((String)newValue);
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
			case ModelPackage.DOWNSTREAM_EXCHANGE__PROVIDER:
				setProvider((ProductExchange)null);
				return;
			case ModelPackage.DOWNSTREAM_EXCHANGE__SHARE:
				setShare(SHARE_EDEFAULT);
				return;
			case ModelPackage.DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL:
				setRouteMaterial(ROUTE_MATERIAL_EDEFAULT);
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
			case ModelPackage.DOWNSTREAM_EXCHANGE__PROVIDER:
				return provider != null;
			case ModelPackage.DOWNSTREAM_EXCHANGE__SHARE:
				return SHARE_EDEFAULT == null ? share != null : !SHARE_EDEFAULT.equals(share);
			case ModelPackage.DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL:
				return ROUTE_MATERIAL_EDEFAULT == null ? routeMaterial != null : !ROUTE_MATERIAL_EDEFAULT.equals(routeMaterial);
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
		result.append(" (share: ");
		result.append(share);
		result.append(", routeMaterial: ");
		result.append(routeMaterial);
		result.append(')');
		return result.toString();
	}

} //DownstreamExchangeImpl

/**
 */
package org.heartwood.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.DataQuality;
import org.heartwood.model.FactorChoice;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Stage;
import org.heartwood.model.TransportLeg;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Line Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getStage <em>Stage</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getProvider <em>Provider</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#isCutOff <em>Cut Off</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCutOffReason <em>Cut Off Reason</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#isOff <em>Off</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getFactor <em>Factor</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getQuality <em>Quality</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getLegs <em>Legs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LineExchangeImpl extends ExchangeImpl implements LineExchange {
	/**
	 * The default value of the '{@link #getStage() <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStage()
	 * @generated
	 * @ordered
	 */
	protected static final Stage STAGE_EDEFAULT = Stage.UNSTATED;

	/**
	 * The cached value of the '{@link #getStage() <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStage()
	 * @generated
	 * @ordered
	 */
	protected Stage stage = STAGE_EDEFAULT;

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
	 * The default value of the '{@link #isCutOff() <em>Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCutOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CUT_OFF_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCutOff() <em>Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCutOff()
	 * @generated
	 * @ordered
	 */
	protected boolean cutOff = CUT_OFF_EDEFAULT;

	/**
	 * The default value of the '{@link #getCutOffReason() <em>Cut Off Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOffReason()
	 * @generated
	 * @ordered
	 */
	protected static final String CUT_OFF_REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCutOffReason() <em>Cut Off Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOffReason()
	 * @generated
	 * @ordered
	 */
	protected String cutOffReason = CUT_OFF_REASON_EDEFAULT;

	/**
	 * The default value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OFF_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected boolean off = OFF_EDEFAULT;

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
	 * The cached value of the '{@link #getQuality() <em>Quality</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuality()
	 * @generated
	 * @ordered
	 */
	protected DataQuality quality;

	/**
	 * The cached value of the '{@link #getLegs() <em>Legs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLegs()
	 * @generated
	 * @ordered
	 */
	protected EList<TransportLeg> legs;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LineExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LINE_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Stage getStage() {
		return stage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStage(Stage newStage) {
		Stage oldStage = stage;
		stage = newStage == null ? STAGE_EDEFAULT : newStage;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__STAGE, oldStage, stage));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__PROVIDER, oldProvider, provider));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCutOff() {
		return cutOff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutOff(boolean newCutOff) {
		boolean oldCutOff = cutOff;
		cutOff = newCutOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CUT_OFF, oldCutOff, cutOff));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCutOffReason() {
		return cutOffReason;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutOffReason(String newCutOffReason) {
		String oldCutOffReason = cutOffReason;
		cutOffReason = newCutOffReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CUT_OFF_REASON, oldCutOffReason, cutOffReason));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOff() {
		return off;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOff(boolean newOff) {
		boolean oldOff = off;
		off = newOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__OFF, oldOff, off));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__FACTOR, oldFactor, newFactor);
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
				msgs = ((InternalEObject)factor).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__FACTOR, null, msgs);
			if (newFactor != null)
				msgs = ((InternalEObject)newFactor).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__FACTOR, null, msgs);
			msgs = basicSetFactor(newFactor, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__FACTOR, newFactor, newFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DataQuality getQuality() {
		return quality;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetQuality(DataQuality newQuality, NotificationChain msgs) {
		DataQuality oldQuality = quality;
		quality = newQuality;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__QUALITY, oldQuality, newQuality);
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
	public void setQuality(DataQuality newQuality) {
		if (newQuality != quality) {
			NotificationChain msgs = null;
			if (quality != null)
				msgs = ((InternalEObject)quality).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__QUALITY, null, msgs);
			if (newQuality != null)
				msgs = ((InternalEObject)newQuality).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__QUALITY, null, msgs);
			msgs = basicSetQuality(newQuality, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__QUALITY, newQuality, newQuality));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TransportLeg> getLegs() {
		if (legs == null) {
			legs = new EObjectContainmentEList<TransportLeg>(TransportLeg.class, this, ModelPackage.LINE_EXCHANGE__LEGS);
		}
		return legs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				return basicSetFactor(null, msgs);
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				return basicSetQuality(null, msgs);
			case ModelPackage.LINE_EXCHANGE__LEGS:
				return ((InternalEList<?>)getLegs()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.LINE_EXCHANGE__STAGE:
				return getStage();
			case ModelPackage.LINE_EXCHANGE__PROVIDER:
				return getProvider();
			case ModelPackage.LINE_EXCHANGE__CUT_OFF:
				return isCutOff();
			case ModelPackage.LINE_EXCHANGE__CUT_OFF_REASON:
				return getCutOffReason();
			case ModelPackage.LINE_EXCHANGE__OFF:
				return isOff();
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				return getFactor();
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				return getQuality();
			case ModelPackage.LINE_EXCHANGE__LEGS:
				return getLegs();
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
			case ModelPackage.LINE_EXCHANGE__STAGE:
				setStage((Stage)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__PROVIDER:
				setProvider((ProductExchange)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF:
				setCutOff((Boolean)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF_REASON:
				setCutOffReason((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__OFF:
				setOff((Boolean)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				setFactor((FactorChoice)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				setQuality((DataQuality)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__LEGS:
				getLegs().clear();
				getLegs().addAll((Collection<? extends TransportLeg>)newValue);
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
			case ModelPackage.LINE_EXCHANGE__STAGE:
				setStage(STAGE_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__PROVIDER:
				setProvider((ProductExchange)null);
				return;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF:
				setCutOff(CUT_OFF_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF_REASON:
				setCutOffReason(CUT_OFF_REASON_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__OFF:
				setOff(OFF_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				setFactor((FactorChoice)null);
				return;
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				setQuality((DataQuality)null);
				return;
			case ModelPackage.LINE_EXCHANGE__LEGS:
				getLegs().clear();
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
			case ModelPackage.LINE_EXCHANGE__STAGE:
				return stage != STAGE_EDEFAULT;
			case ModelPackage.LINE_EXCHANGE__PROVIDER:
				return provider != null;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF:
				return cutOff != CUT_OFF_EDEFAULT;
			case ModelPackage.LINE_EXCHANGE__CUT_OFF_REASON:
				return CUT_OFF_REASON_EDEFAULT == null ? cutOffReason != null : !CUT_OFF_REASON_EDEFAULT.equals(cutOffReason);
			case ModelPackage.LINE_EXCHANGE__OFF:
				return off != OFF_EDEFAULT;
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				return factor != null;
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				return quality != null;
			case ModelPackage.LINE_EXCHANGE__LEGS:
				return legs != null && !legs.isEmpty();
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
		result.append(" (stage: ");
		result.append(stage);
		result.append(", cutOff: ");
		result.append(cutOff);
		result.append(", cutOffReason: ");
		result.append(cutOffReason);
		result.append(", off: ");
		result.append(off);
		result.append(')');
		return result.toString();
	}

} //LineExchangeImpl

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

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.heartwood.model.Amount;
import org.heartwood.model.Exchange;
import org.heartwood.model.ExchangeType;
import org.heartwood.model.Flow;
import org.heartwood.model.FlowValues;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.ExchangeImpl#getType <em>Type</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ExchangeImpl#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ExchangeImpl#getOwn <em>Own</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ExchangeImpl#getWithout <em>Without</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ExchangeImpl#getAmount <em>Amount</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ExchangeImpl extends ElementImpl implements Exchange {
	/**
	 * The default value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected static final ExchangeType TYPE_EDEFAULT = ExchangeType.UNSTATED;

	/**
	 * The cached value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected ExchangeType type = TYPE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFlow() <em>Flow</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlow()
	 * @generated
	 * @ordered
	 */
	protected Flow flow;

	/**
	 * The cached value of the '{@link #getOwn() <em>Own</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOwn()
	 * @generated
	 * @ordered
	 */
	protected FlowValues own;

	/**
	 * The cached value of the '{@link #getWithout() <em>Without</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWithout()
	 * @generated
	 * @ordered
	 */
	protected EList<String> without;

	/**
	 * The cached value of the '{@link #getAmount() <em>Amount</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmount()
	 * @generated
	 * @ordered
	 */
	protected Amount amount;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ExchangeType getType() {
		return type;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setType(ExchangeType newType) {
		ExchangeType oldType = type;
		type = newType == null ? TYPE_EDEFAULT : newType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__TYPE, oldType, type));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Flow getFlow() {
		return flow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlow(Flow newFlow) {
		Flow oldFlow = flow;
		flow = newFlow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__FLOW, oldFlow, flow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FlowValues getOwn() {
		return own;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOwn(FlowValues newOwn, NotificationChain msgs) {
		FlowValues oldOwn = own;
		own = newOwn;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__OWN, oldOwn, newOwn);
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
	public void setOwn(FlowValues newOwn) {
		if (newOwn != own) {
			NotificationChain msgs = null;
			if (own != null)
				msgs = ((InternalEObject)own).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.EXCHANGE__OWN, null, msgs);
			if (newOwn != null)
				msgs = ((InternalEObject)newOwn).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.EXCHANGE__OWN, null, msgs);
			msgs = basicSetOwn(newOwn, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__OWN, newOwn, newOwn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getWithout() {
		if (without == null) {
			without = new EDataTypeUniqueEList<String>(String.class, this, ModelPackage.EXCHANGE__WITHOUT);
		}
		return without;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Amount getAmount() {
		return amount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAmount(Amount newAmount, NotificationChain msgs) {
		Amount oldAmount = amount;
		amount = newAmount;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__AMOUNT, oldAmount, newAmount);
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
	public void setAmount(Amount newAmount) {
		if (newAmount != amount) {
			NotificationChain msgs = null;
			if (amount != null)
				msgs = ((InternalEObject)amount).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.EXCHANGE__AMOUNT, null, msgs);
			if (newAmount != null)
				msgs = ((InternalEObject)newAmount).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.EXCHANGE__AMOUNT, null, msgs);
			msgs = basicSetAmount(newAmount, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCHANGE__AMOUNT, newAmount, newAmount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.EXCHANGE__OWN:
				return basicSetOwn(null, msgs);
			case ModelPackage.EXCHANGE__AMOUNT:
				return basicSetAmount(null, msgs);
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
			case ModelPackage.EXCHANGE__TYPE:
				return getType();
			case ModelPackage.EXCHANGE__FLOW:
				return getFlow();
			case ModelPackage.EXCHANGE__OWN:
				return getOwn();
			case ModelPackage.EXCHANGE__WITHOUT:
				return getWithout();
			case ModelPackage.EXCHANGE__AMOUNT:
				return getAmount();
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
			case ModelPackage.EXCHANGE__TYPE:
				setType((ExchangeType)newValue);
				return;
			case ModelPackage.EXCHANGE__FLOW:
				setFlow((Flow)newValue);
				return;
			case ModelPackage.EXCHANGE__OWN:
				setOwn((FlowValues)newValue);
				return;
			case ModelPackage.EXCHANGE__WITHOUT:
				getWithout().clear();
				getWithout().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.EXCHANGE__AMOUNT:
				setAmount((Amount)newValue);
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
			case ModelPackage.EXCHANGE__TYPE:
				setType(TYPE_EDEFAULT);
				return;
			case ModelPackage.EXCHANGE__FLOW:
				setFlow((Flow)null);
				return;
			case ModelPackage.EXCHANGE__OWN:
				setOwn((FlowValues)null);
				return;
			case ModelPackage.EXCHANGE__WITHOUT:
				getWithout().clear();
				return;
			case ModelPackage.EXCHANGE__AMOUNT:
				setAmount((Amount)null);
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
			case ModelPackage.EXCHANGE__TYPE:
				return type != TYPE_EDEFAULT;
			case ModelPackage.EXCHANGE__FLOW:
				return flow != null;
			case ModelPackage.EXCHANGE__OWN:
				return own != null;
			case ModelPackage.EXCHANGE__WITHOUT:
				return without != null && !without.isEmpty();
			case ModelPackage.EXCHANGE__AMOUNT:
				return amount != null;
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
		result.append(" (type: ");
		result.append(type);
		result.append(", without: ");
		result.append(without);
		result.append(')');
		return result.toString();
	}

} //ExchangeImpl

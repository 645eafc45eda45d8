/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.WastewaterExchange;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Wastewater Exchange</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getCodIn <em>Cod In</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getCodOut <em>Cod Out</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getCodRemoved <em>Cod Removed</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getBo <em>Bo</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getMcf <em>Mcf</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getSludge <em>Sludge</em>}</li>
 *   <li>{@link org.heartwood.model.impl.WastewaterExchangeImpl#getMethaneRecovered <em>Methane Recovered</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WastewaterExchangeImpl extends LineExchangeImpl implements WastewaterExchange {
	/**
	 * The default value of the '{@link #getCodIn() <em>Cod In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodIn()
	 * @generated
	 * @ordered
	 */
	protected static final String COD_IN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCodIn() <em>Cod In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodIn()
	 * @generated
	 * @ordered
	 */
	protected String codIn = COD_IN_EDEFAULT;

	/**
	 * The default value of the '{@link #getCodOut() <em>Cod Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodOut()
	 * @generated
	 * @ordered
	 */
	protected static final String COD_OUT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCodOut() <em>Cod Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodOut()
	 * @generated
	 * @ordered
	 */
	protected String codOut = COD_OUT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCodRemoved() <em>Cod Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodRemoved()
	 * @generated
	 * @ordered
	 */
	protected static final String COD_REMOVED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCodRemoved() <em>Cod Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodRemoved()
	 * @generated
	 * @ordered
	 */
	protected String codRemoved = COD_REMOVED_EDEFAULT;

	/**
	 * The default value of the '{@link #getBo() <em>Bo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBo()
	 * @generated
	 * @ordered
	 */
	protected static final String BO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBo() <em>Bo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBo()
	 * @generated
	 * @ordered
	 */
	protected String bo = BO_EDEFAULT;

	/**
	 * The default value of the '{@link #getMcf() <em>Mcf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMcf()
	 * @generated
	 * @ordered
	 */
	protected static final String MCF_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMcf() <em>Mcf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMcf()
	 * @generated
	 * @ordered
	 */
	protected String mcf = MCF_EDEFAULT;

	/**
	 * The default value of the '{@link #getSludge() <em>Sludge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSludge()
	 * @generated
	 * @ordered
	 */
	protected static final String SLUDGE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSludge() <em>Sludge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSludge()
	 * @generated
	 * @ordered
	 */
	protected String sludge = SLUDGE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMethaneRecovered() <em>Methane Recovered</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethaneRecovered()
	 * @generated
	 * @ordered
	 */
	protected static final String METHANE_RECOVERED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMethaneRecovered() <em>Methane Recovered</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethaneRecovered()
	 * @generated
	 * @ordered
	 */
	protected String methaneRecovered = METHANE_RECOVERED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WastewaterExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.WASTEWATER_EXCHANGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCodIn() {
		return codIn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCodIn(String newCodIn) {
		String oldCodIn = codIn;
		codIn = newCodIn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__COD_IN, oldCodIn, codIn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCodOut() {
		return codOut;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCodOut(String newCodOut) {
		String oldCodOut = codOut;
		codOut = newCodOut;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__COD_OUT, oldCodOut, codOut));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCodRemoved() {
		return codRemoved;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCodRemoved(String newCodRemoved) {
		String oldCodRemoved = codRemoved;
		codRemoved = newCodRemoved;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__COD_REMOVED, oldCodRemoved, codRemoved));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBo() {
		return bo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBo(String newBo) {
		String oldBo = bo;
		bo = newBo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__BO, oldBo, bo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMcf() {
		return mcf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMcf(String newMcf) {
		String oldMcf = mcf;
		mcf = newMcf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__MCF, oldMcf, mcf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSludge() {
		return sludge;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSludge(String newSludge) {
		String oldSludge = sludge;
		sludge = newSludge;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__SLUDGE, oldSludge, sludge));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMethaneRecovered() {
		return methaneRecovered;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethaneRecovered(String newMethaneRecovered) {
		String oldMethaneRecovered = methaneRecovered;
		methaneRecovered = newMethaneRecovered;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.WASTEWATER_EXCHANGE__METHANE_RECOVERED, oldMethaneRecovered, methaneRecovered));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.WASTEWATER_EXCHANGE__COD_IN:
				return getCodIn();
			case ModelPackage.WASTEWATER_EXCHANGE__COD_OUT:
				return getCodOut();
			case ModelPackage.WASTEWATER_EXCHANGE__COD_REMOVED:
				return getCodRemoved();
			case ModelPackage.WASTEWATER_EXCHANGE__BO:
				return getBo();
			case ModelPackage.WASTEWATER_EXCHANGE__MCF:
				return getMcf();
			case ModelPackage.WASTEWATER_EXCHANGE__SLUDGE:
				return getSludge();
			case ModelPackage.WASTEWATER_EXCHANGE__METHANE_RECOVERED:
				return getMethaneRecovered();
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
			case ModelPackage.WASTEWATER_EXCHANGE__COD_IN:
				setCodIn((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__COD_OUT:
				setCodOut((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__COD_REMOVED:
				setCodRemoved((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__BO:
				setBo((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__MCF:
				setMcf((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__SLUDGE:
				setSludge((String)newValue);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__METHANE_RECOVERED:
				setMethaneRecovered((String)newValue);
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
			case ModelPackage.WASTEWATER_EXCHANGE__COD_IN:
				setCodIn(COD_IN_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__COD_OUT:
				setCodOut(COD_OUT_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__COD_REMOVED:
				setCodRemoved(COD_REMOVED_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__BO:
				setBo(BO_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__MCF:
				setMcf(MCF_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__SLUDGE:
				setSludge(SLUDGE_EDEFAULT);
				return;
			case ModelPackage.WASTEWATER_EXCHANGE__METHANE_RECOVERED:
				setMethaneRecovered(METHANE_RECOVERED_EDEFAULT);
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
			case ModelPackage.WASTEWATER_EXCHANGE__COD_IN:
				return COD_IN_EDEFAULT == null ? codIn != null : !COD_IN_EDEFAULT.equals(codIn);
			case ModelPackage.WASTEWATER_EXCHANGE__COD_OUT:
				return COD_OUT_EDEFAULT == null ? codOut != null : !COD_OUT_EDEFAULT.equals(codOut);
			case ModelPackage.WASTEWATER_EXCHANGE__COD_REMOVED:
				return COD_REMOVED_EDEFAULT == null ? codRemoved != null : !COD_REMOVED_EDEFAULT.equals(codRemoved);
			case ModelPackage.WASTEWATER_EXCHANGE__BO:
				return BO_EDEFAULT == null ? bo != null : !BO_EDEFAULT.equals(bo);
			case ModelPackage.WASTEWATER_EXCHANGE__MCF:
				return MCF_EDEFAULT == null ? mcf != null : !MCF_EDEFAULT.equals(mcf);
			case ModelPackage.WASTEWATER_EXCHANGE__SLUDGE:
				return SLUDGE_EDEFAULT == null ? sludge != null : !SLUDGE_EDEFAULT.equals(sludge);
			case ModelPackage.WASTEWATER_EXCHANGE__METHANE_RECOVERED:
				return METHANE_RECOVERED_EDEFAULT == null ? methaneRecovered != null : !METHANE_RECOVERED_EDEFAULT.equals(methaneRecovered);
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
		result.append(" (codIn: ");
		result.append(codIn);
		result.append(", codOut: ");
		result.append(codOut);
		result.append(", codRemoved: ");
		result.append(codRemoved);
		result.append(", bo: ");
		result.append(bo);
		result.append(", mcf: ");
		result.append(mcf);
		result.append(", sludge: ");
		result.append(sludge);
		result.append(", methaneRecovered: ");
		result.append(methaneRecovered);
		result.append(')');
		return result.toString();
	}

} //WastewaterExchangeImpl

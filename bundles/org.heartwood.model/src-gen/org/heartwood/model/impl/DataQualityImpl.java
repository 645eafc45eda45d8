/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heartwood.model.DataQuality;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Data Quality</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.DataQualityImpl#getTir <em>Tir</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DataQualityImpl#getTer <em>Ter</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DataQualityImpl#getGer <em>Ger</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DataQualityImpl extends MinimalEObjectImpl.Container implements DataQuality {
	/**
	 * The default value of the '{@link #getTir() <em>Tir</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTir()
	 * @generated
	 * @ordered
	 */
	protected static final String TIR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTir() <em>Tir</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTir()
	 * @generated
	 * @ordered
	 */
	protected String tir = TIR_EDEFAULT;

	/**
	 * The default value of the '{@link #getTer() <em>Ter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTer()
	 * @generated
	 * @ordered
	 */
	protected static final String TER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTer() <em>Ter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTer()
	 * @generated
	 * @ordered
	 */
	protected String ter = TER_EDEFAULT;

	/**
	 * The default value of the '{@link #getGer() <em>Ger</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGer()
	 * @generated
	 * @ordered
	 */
	protected static final String GER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGer() <em>Ger</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGer()
	 * @generated
	 * @ordered
	 */
	protected String ger = GER_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DataQualityImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.DATA_QUALITY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTir() {
		return tir;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTir(String newTir) {
		String oldTir = tir;
		tir = newTir;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATA_QUALITY__TIR, oldTir, tir));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTer() {
		return ter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTer(String newTer) {
		String oldTer = ter;
		ter = newTer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATA_QUALITY__TER, oldTer, ter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getGer() {
		return ger;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGer(String newGer) {
		String oldGer = ger;
		ger = newGer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DATA_QUALITY__GER, oldGer, ger));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.DATA_QUALITY__TIR:
				return getTir();
			case ModelPackage.DATA_QUALITY__TER:
				return getTer();
			case ModelPackage.DATA_QUALITY__GER:
				return getGer();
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
			case ModelPackage.DATA_QUALITY__TIR:
				setTir((String)newValue);
				return;
			case ModelPackage.DATA_QUALITY__TER:
				setTer((String)newValue);
				return;
			case ModelPackage.DATA_QUALITY__GER:
				setGer((String)newValue);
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
			case ModelPackage.DATA_QUALITY__TIR:
				setTir(TIR_EDEFAULT);
				return;
			case ModelPackage.DATA_QUALITY__TER:
				setTer(TER_EDEFAULT);
				return;
			case ModelPackage.DATA_QUALITY__GER:
				setGer(GER_EDEFAULT);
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
			case ModelPackage.DATA_QUALITY__TIR:
				return TIR_EDEFAULT == null ? tir != null : !TIR_EDEFAULT.equals(tir);
			case ModelPackage.DATA_QUALITY__TER:
				return TER_EDEFAULT == null ? ter != null : !TER_EDEFAULT.equals(ter);
			case ModelPackage.DATA_QUALITY__GER:
				return GER_EDEFAULT == null ? ger != null : !GER_EDEFAULT.equals(ger);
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
		result.append(" (tir: ");
		result.append(tir);
		result.append(", ter: ");
		result.append(ter);
		result.append(", ger: ");
		result.append(ger);
		result.append(')');
		return result.toString();
	}

} //DataQualityImpl

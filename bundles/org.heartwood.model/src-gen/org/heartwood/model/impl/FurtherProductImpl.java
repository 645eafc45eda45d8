/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heartwood.model.FurtherProduct;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.ProductDescription;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.ReportText;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Further Product</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.FurtherProductImpl#getProduct <em>Product</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FurtherProductImpl#getDeclaredUnit <em>Declared Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FurtherProductImpl#getFunctionalUnit <em>Functional Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FurtherProductImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FurtherProductImpl#getReport <em>Report</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FurtherProductImpl extends ElementImpl implements FurtherProduct {
	/**
	 * The cached value of the '{@link #getProduct() <em>Product</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProduct()
	 * @generated
	 * @ordered
	 */
	protected ProductExchange product;

	/**
	 * The default value of the '{@link #getDeclaredUnit() <em>Declared Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeclaredUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String DECLARED_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeclaredUnit() <em>Declared Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeclaredUnit()
	 * @generated
	 * @ordered
	 */
	protected String declaredUnit = DECLARED_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getFunctionalUnit() <em>Functional Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFunctionalUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String FUNCTIONAL_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFunctionalUnit() <em>Functional Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFunctionalUnit()
	 * @generated
	 * @ordered
	 */
	protected String functionalUnit = FUNCTIONAL_UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected ProductDescription description;

	/**
	 * The cached value of the '{@link #getReport() <em>Report</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReport()
	 * @generated
	 * @ordered
	 */
	protected ReportText report;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FurtherProductImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FURTHER_PRODUCT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductExchange getProduct() {
		return product;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProduct(ProductExchange newProduct) {
		ProductExchange oldProduct = product;
		product = newProduct;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__PRODUCT, oldProduct, product));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDeclaredUnit() {
		return declaredUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeclaredUnit(String newDeclaredUnit) {
		String oldDeclaredUnit = declaredUnit;
		declaredUnit = newDeclaredUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__DECLARED_UNIT, oldDeclaredUnit, declaredUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFunctionalUnit() {
		return functionalUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFunctionalUnit(String newFunctionalUnit) {
		String oldFunctionalUnit = functionalUnit;
		functionalUnit = newFunctionalUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__FUNCTIONAL_UNIT, oldFunctionalUnit, functionalUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductDescription getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDescription(ProductDescription newDescription, NotificationChain msgs) {
		ProductDescription oldDescription = description;
		description = newDescription;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__DESCRIPTION, oldDescription, newDescription);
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
	public void setDescription(ProductDescription newDescription) {
		if (newDescription != description) {
			NotificationChain msgs = null;
			if (description != null)
				msgs = ((InternalEObject)description).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FURTHER_PRODUCT__DESCRIPTION, null, msgs);
			if (newDescription != null)
				msgs = ((InternalEObject)newDescription).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FURTHER_PRODUCT__DESCRIPTION, null, msgs);
			msgs = basicSetDescription(newDescription, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__DESCRIPTION, newDescription, newDescription));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ReportText getReport() {
		return report;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetReport(ReportText newReport, NotificationChain msgs) {
		ReportText oldReport = report;
		report = newReport;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__REPORT, oldReport, newReport);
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
	public void setReport(ReportText newReport) {
		if (newReport != report) {
			NotificationChain msgs = null;
			if (report != null)
				msgs = ((InternalEObject)report).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FURTHER_PRODUCT__REPORT, null, msgs);
			if (newReport != null)
				msgs = ((InternalEObject)newReport).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FURTHER_PRODUCT__REPORT, null, msgs);
			msgs = basicSetReport(newReport, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FURTHER_PRODUCT__REPORT, newReport, newReport));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.FURTHER_PRODUCT__DESCRIPTION:
				return basicSetDescription(null, msgs);
			case ModelPackage.FURTHER_PRODUCT__REPORT:
				return basicSetReport(null, msgs);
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
			case ModelPackage.FURTHER_PRODUCT__PRODUCT:
				return getProduct();
			case ModelPackage.FURTHER_PRODUCT__DECLARED_UNIT:
				return getDeclaredUnit();
			case ModelPackage.FURTHER_PRODUCT__FUNCTIONAL_UNIT:
				return getFunctionalUnit();
			case ModelPackage.FURTHER_PRODUCT__DESCRIPTION:
				return getDescription();
			case ModelPackage.FURTHER_PRODUCT__REPORT:
				return getReport();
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
			case ModelPackage.FURTHER_PRODUCT__PRODUCT:
				setProduct((ProductExchange)newValue);
				return;
			case ModelPackage.FURTHER_PRODUCT__DECLARED_UNIT:
				setDeclaredUnit((String)newValue);
				return;
			case ModelPackage.FURTHER_PRODUCT__FUNCTIONAL_UNIT:
				setFunctionalUnit((String)newValue);
				return;
			case ModelPackage.FURTHER_PRODUCT__DESCRIPTION:
				setDescription((ProductDescription)newValue);
				return;
			case ModelPackage.FURTHER_PRODUCT__REPORT:
				setReport((ReportText)newValue);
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
			case ModelPackage.FURTHER_PRODUCT__PRODUCT:
				setProduct((ProductExchange)null);
				return;
			case ModelPackage.FURTHER_PRODUCT__DECLARED_UNIT:
				setDeclaredUnit(DECLARED_UNIT_EDEFAULT);
				return;
			case ModelPackage.FURTHER_PRODUCT__FUNCTIONAL_UNIT:
				setFunctionalUnit(FUNCTIONAL_UNIT_EDEFAULT);
				return;
			case ModelPackage.FURTHER_PRODUCT__DESCRIPTION:
				setDescription((ProductDescription)null);
				return;
			case ModelPackage.FURTHER_PRODUCT__REPORT:
				setReport((ReportText)null);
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
			case ModelPackage.FURTHER_PRODUCT__PRODUCT:
				return product != null;
			case ModelPackage.FURTHER_PRODUCT__DECLARED_UNIT:
				return DECLARED_UNIT_EDEFAULT == null ? declaredUnit != null : !DECLARED_UNIT_EDEFAULT.equals(declaredUnit);
			case ModelPackage.FURTHER_PRODUCT__FUNCTIONAL_UNIT:
				return FUNCTIONAL_UNIT_EDEFAULT == null ? functionalUnit != null : !FUNCTIONAL_UNIT_EDEFAULT.equals(functionalUnit);
			case ModelPackage.FURTHER_PRODUCT__DESCRIPTION:
				return description != null;
			case ModelPackage.FURTHER_PRODUCT__REPORT:
				return report != null;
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
		result.append(" (declaredUnit: ");
		result.append(declaredUnit);
		result.append(", functionalUnit: ");
		result.append(functionalUnit);
		result.append(')');
		return result.toString();
	}

} //FurtherProductImpl

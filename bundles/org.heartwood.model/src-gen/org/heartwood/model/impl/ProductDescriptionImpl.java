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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;
import org.heartwood.model.ProductDescription;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Product Description</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getModel <em>Model</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getFunction <em>Function</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getIntroduction <em>Introduction</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getTechnology <em>Technology</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getProductStandard <em>Product Standard</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getPerformance <em>Performance</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getFossilCarbon <em>Fossil Carbon</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getProductionStart <em>Production Start</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getPicture <em>Picture</em>}</li>
 *   <li>{@link org.heartwood.model.impl.ProductDescriptionImpl#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProductDescriptionImpl extends MinimalEObjectImpl.Container implements ProductDescription {
	/**
	 * The default value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected String model = MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpecification() <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecification()
	 * @generated
	 * @ordered
	 */
	protected static final String SPECIFICATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpecification() <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecification()
	 * @generated
	 * @ordered
	 */
	protected String specification = SPECIFICATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaterials() <em>Materials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterials()
	 * @generated
	 * @ordered
	 */
	protected static final String MATERIALS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaterials() <em>Materials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterials()
	 * @generated
	 * @ordered
	 */
	protected String materials = MATERIALS_EDEFAULT;

	/**
	 * The default value of the '{@link #getFunction() <em>Function</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFunction()
	 * @generated
	 * @ordered
	 */
	protected static final String FUNCTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFunction() <em>Function</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFunction()
	 * @generated
	 * @ordered
	 */
	protected String function = FUNCTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getIntroduction() <em>Introduction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntroduction()
	 * @generated
	 * @ordered
	 */
	protected static final String INTRODUCTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIntroduction() <em>Introduction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntroduction()
	 * @generated
	 * @ordered
	 */
	protected String introduction = INTRODUCTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTechnology() <em>Technology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTechnology()
	 * @generated
	 * @ordered
	 */
	protected static final String TECHNOLOGY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTechnology() <em>Technology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTechnology()
	 * @generated
	 * @ordered
	 */
	protected String technology = TECHNOLOGY_EDEFAULT;

	/**
	 * The default value of the '{@link #getProductStandard() <em>Product Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductStandard()
	 * @generated
	 * @ordered
	 */
	protected static final String PRODUCT_STANDARD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProductStandard() <em>Product Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductStandard()
	 * @generated
	 * @ordered
	 */
	protected String productStandard = PRODUCT_STANDARD_EDEFAULT;

	/**
	 * The default value of the '{@link #getPerformance() <em>Performance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPerformance()
	 * @generated
	 * @ordered
	 */
	protected static final String PERFORMANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPerformance() <em>Performance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPerformance()
	 * @generated
	 * @ordered
	 */
	protected String performance = PERFORMANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFossilCarbon() <em>Fossil Carbon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFossilCarbon()
	 * @generated
	 * @ordered
	 */
	protected static final String FOSSIL_CARBON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFossilCarbon() <em>Fossil Carbon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFossilCarbon()
	 * @generated
	 * @ordered
	 */
	protected String fossilCarbon = FOSSIL_CARBON_EDEFAULT;

	/**
	 * The default value of the '{@link #getProductionStart() <em>Production Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductionStart()
	 * @generated
	 * @ordered
	 */
	protected static final String PRODUCTION_START_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProductionStart() <em>Production Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductionStart()
	 * @generated
	 * @ordered
	 */
	protected String productionStart = PRODUCTION_START_EDEFAULT;

	/**
	 * The default value of the '{@link #getPicture() <em>Picture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPicture()
	 * @generated
	 * @ordered
	 */
	protected static final String PICTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPicture() <em>Picture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPicture()
	 * @generated
	 * @ordered
	 */
	protected String picture = PICTURE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPluginValues() <em>Plugin Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPluginValues()
	 * @generated
	 * @ordered
	 */
	protected EList<PluginValue> pluginValues;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProductDescriptionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PRODUCT_DESCRIPTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getModel() {
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModel(String newModel) {
		String oldModel = model;
		model = newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__MODEL, oldModel, model));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSpecification() {
		return specification;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpecification(String newSpecification) {
		String oldSpecification = specification;
		specification = newSpecification;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__SPECIFICATION, oldSpecification, specification));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaterials() {
		return materials;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterials(String newMaterials) {
		String oldMaterials = materials;
		materials = newMaterials;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__MATERIALS, oldMaterials, materials));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFunction() {
		return function;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFunction(String newFunction) {
		String oldFunction = function;
		function = newFunction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__FUNCTION, oldFunction, function));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getIntroduction() {
		return introduction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIntroduction(String newIntroduction) {
		String oldIntroduction = introduction;
		introduction = newIntroduction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__INTRODUCTION, oldIntroduction, introduction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTechnology() {
		return technology;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTechnology(String newTechnology) {
		String oldTechnology = technology;
		technology = newTechnology;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__TECHNOLOGY, oldTechnology, technology));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProductStandard() {
		return productStandard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProductStandard(String newProductStandard) {
		String oldProductStandard = productStandard;
		productStandard = newProductStandard;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__PRODUCT_STANDARD, oldProductStandard, productStandard));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPerformance() {
		return performance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPerformance(String newPerformance) {
		String oldPerformance = performance;
		performance = newPerformance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__PERFORMANCE, oldPerformance, performance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFossilCarbon() {
		return fossilCarbon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFossilCarbon(String newFossilCarbon) {
		String oldFossilCarbon = fossilCarbon;
		fossilCarbon = newFossilCarbon;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__FOSSIL_CARBON, oldFossilCarbon, fossilCarbon));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProductionStart() {
		return productionStart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProductionStart(String newProductionStart) {
		String oldProductionStart = productionStart;
		productionStart = newProductionStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__PRODUCTION_START, oldProductionStart, productionStart));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPicture() {
		return picture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPicture(String newPicture) {
		String oldPicture = picture;
		picture = newPicture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PRODUCT_DESCRIPTION__PICTURE, oldPicture, picture));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getPluginValues() {
		if (pluginValues == null) {
			pluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES);
		}
		return pluginValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES:
				return ((InternalEList<?>)getPluginValues()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.PRODUCT_DESCRIPTION__MODEL:
				return getModel();
			case ModelPackage.PRODUCT_DESCRIPTION__SPECIFICATION:
				return getSpecification();
			case ModelPackage.PRODUCT_DESCRIPTION__MATERIALS:
				return getMaterials();
			case ModelPackage.PRODUCT_DESCRIPTION__FUNCTION:
				return getFunction();
			case ModelPackage.PRODUCT_DESCRIPTION__INTRODUCTION:
				return getIntroduction();
			case ModelPackage.PRODUCT_DESCRIPTION__TECHNOLOGY:
				return getTechnology();
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCT_STANDARD:
				return getProductStandard();
			case ModelPackage.PRODUCT_DESCRIPTION__PERFORMANCE:
				return getPerformance();
			case ModelPackage.PRODUCT_DESCRIPTION__FOSSIL_CARBON:
				return getFossilCarbon();
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCTION_START:
				return getProductionStart();
			case ModelPackage.PRODUCT_DESCRIPTION__PICTURE:
				return getPicture();
			case ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES:
				return getPluginValues();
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
			case ModelPackage.PRODUCT_DESCRIPTION__MODEL:
				setModel((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__SPECIFICATION:
				setSpecification((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__MATERIALS:
				setMaterials((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__FUNCTION:
				setFunction((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__INTRODUCTION:
				setIntroduction((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__TECHNOLOGY:
				setTechnology((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCT_STANDARD:
				setProductStandard((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PERFORMANCE:
				setPerformance((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__FOSSIL_CARBON:
				setFossilCarbon((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCTION_START:
				setProductionStart((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PICTURE:
				setPicture((String)newValue);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES:
				getPluginValues().clear();
				getPluginValues().addAll((Collection<? extends PluginValue>)newValue);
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
			case ModelPackage.PRODUCT_DESCRIPTION__MODEL:
				setModel(MODEL_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__SPECIFICATION:
				setSpecification(SPECIFICATION_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__MATERIALS:
				setMaterials(MATERIALS_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__FUNCTION:
				setFunction(FUNCTION_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__INTRODUCTION:
				setIntroduction(INTRODUCTION_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__TECHNOLOGY:
				setTechnology(TECHNOLOGY_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCT_STANDARD:
				setProductStandard(PRODUCT_STANDARD_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PERFORMANCE:
				setPerformance(PERFORMANCE_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__FOSSIL_CARBON:
				setFossilCarbon(FOSSIL_CARBON_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCTION_START:
				setProductionStart(PRODUCTION_START_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PICTURE:
				setPicture(PICTURE_EDEFAULT);
				return;
			case ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES:
				getPluginValues().clear();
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
			case ModelPackage.PRODUCT_DESCRIPTION__MODEL:
				return MODEL_EDEFAULT == null ? model != null : !MODEL_EDEFAULT.equals(model);
			case ModelPackage.PRODUCT_DESCRIPTION__SPECIFICATION:
				return SPECIFICATION_EDEFAULT == null ? specification != null : !SPECIFICATION_EDEFAULT.equals(specification);
			case ModelPackage.PRODUCT_DESCRIPTION__MATERIALS:
				return MATERIALS_EDEFAULT == null ? materials != null : !MATERIALS_EDEFAULT.equals(materials);
			case ModelPackage.PRODUCT_DESCRIPTION__FUNCTION:
				return FUNCTION_EDEFAULT == null ? function != null : !FUNCTION_EDEFAULT.equals(function);
			case ModelPackage.PRODUCT_DESCRIPTION__INTRODUCTION:
				return INTRODUCTION_EDEFAULT == null ? introduction != null : !INTRODUCTION_EDEFAULT.equals(introduction);
			case ModelPackage.PRODUCT_DESCRIPTION__TECHNOLOGY:
				return TECHNOLOGY_EDEFAULT == null ? technology != null : !TECHNOLOGY_EDEFAULT.equals(technology);
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCT_STANDARD:
				return PRODUCT_STANDARD_EDEFAULT == null ? productStandard != null : !PRODUCT_STANDARD_EDEFAULT.equals(productStandard);
			case ModelPackage.PRODUCT_DESCRIPTION__PERFORMANCE:
				return PERFORMANCE_EDEFAULT == null ? performance != null : !PERFORMANCE_EDEFAULT.equals(performance);
			case ModelPackage.PRODUCT_DESCRIPTION__FOSSIL_CARBON:
				return FOSSIL_CARBON_EDEFAULT == null ? fossilCarbon != null : !FOSSIL_CARBON_EDEFAULT.equals(fossilCarbon);
			case ModelPackage.PRODUCT_DESCRIPTION__PRODUCTION_START:
				return PRODUCTION_START_EDEFAULT == null ? productionStart != null : !PRODUCTION_START_EDEFAULT.equals(productionStart);
			case ModelPackage.PRODUCT_DESCRIPTION__PICTURE:
				return PICTURE_EDEFAULT == null ? picture != null : !PICTURE_EDEFAULT.equals(picture);
			case ModelPackage.PRODUCT_DESCRIPTION__PLUGIN_VALUES:
				return pluginValues != null && !pluginValues.isEmpty();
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
		result.append(" (model: ");
		result.append(model);
		result.append(", specification: ");
		result.append(specification);
		result.append(", materials: ");
		result.append(materials);
		result.append(", function: ");
		result.append(function);
		result.append(", introduction: ");
		result.append(introduction);
		result.append(", technology: ");
		result.append(technology);
		result.append(", productStandard: ");
		result.append(productStandard);
		result.append(", performance: ");
		result.append(performance);
		result.append(", fossilCarbon: ");
		result.append(fossilCarbon);
		result.append(", productionStart: ");
		result.append(productionStart);
		result.append(", picture: ");
		result.append(picture);
		result.append(')');
		return result.toString();
	}

} //ProductDescriptionImpl

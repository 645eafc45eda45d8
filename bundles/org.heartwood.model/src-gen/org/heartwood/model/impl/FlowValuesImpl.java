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

import org.heartwood.model.FlowValues;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Flow Values</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getDensity <em>Density</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getUnitMass <em>Unit Mass</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getPrice <em>Price</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getMoisture <em>Moisture</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getMoistureBasis <em>Moisture Basis</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getCarbonFraction <em>Carbon Fraction</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getConfirmedMass <em>Confirmed Mass</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getDensitySource <em>Density Source</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowValuesImpl#getSharedPluginValues <em>Shared Plugin Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FlowValuesImpl extends MinimalEObjectImpl.Container implements FlowValues {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected static final String DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected String density = DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnitMass() <em>Unit Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnitMass()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_MASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnitMass() <em>Unit Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnitMass()
	 * @generated
	 * @ordered
	 */
	protected String unitMass = UNIT_MASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrice() <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrice()
	 * @generated
	 * @ordered
	 */
	protected static final String PRICE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPrice() <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrice()
	 * @generated
	 * @ordered
	 */
	protected String price = PRICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoisture() <em>Moisture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoisture()
	 * @generated
	 * @ordered
	 */
	protected static final String MOISTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMoisture() <em>Moisture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoisture()
	 * @generated
	 * @ordered
	 */
	protected String moisture = MOISTURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoistureBasis() <em>Moisture Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoistureBasis()
	 * @generated
	 * @ordered
	 */
	protected static final String MOISTURE_BASIS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMoistureBasis() <em>Moisture Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoistureBasis()
	 * @generated
	 * @ordered
	 */
	protected String moistureBasis = MOISTURE_BASIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getCarbonFraction() <em>Carbon Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonFraction()
	 * @generated
	 * @ordered
	 */
	protected static final String CARBON_FRACTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCarbonFraction() <em>Carbon Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonFraction()
	 * @generated
	 * @ordered
	 */
	protected String carbonFraction = CARBON_FRACTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected static final String CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected String code = CODE_EDEFAULT;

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
	 * The default value of the '{@link #getMaterial() <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected static final String MATERIAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected String material = MATERIAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getConfirmedMass() <em>Confirmed Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfirmedMass()
	 * @generated
	 * @ordered
	 */
	protected static final String CONFIRMED_MASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConfirmedMass() <em>Confirmed Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfirmedMass()
	 * @generated
	 * @ordered
	 */
	protected String confirmedMass = CONFIRMED_MASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getDensitySource() <em>Density Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensitySource()
	 * @generated
	 * @ordered
	 */
	protected static final String DENSITY_SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensitySource() <em>Density Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensitySource()
	 * @generated
	 * @ordered
	 */
	protected String densitySource = DENSITY_SOURCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSharedPluginValues() <em>Shared Plugin Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSharedPluginValues()
	 * @generated
	 * @ordered
	 */
	protected EList<PluginValue> sharedPluginValues;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FlowValuesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FLOW_VALUES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDensity() {
		return density;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensity(String newDensity) {
		String oldDensity = density;
		density = newDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__DENSITY, oldDensity, density));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnitMass() {
		return unitMass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnitMass(String newUnitMass) {
		String oldUnitMass = unitMass;
		unitMass = newUnitMass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__UNIT_MASS, oldUnitMass, unitMass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPrice() {
		return price;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrice(String newPrice) {
		String oldPrice = price;
		price = newPrice;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__PRICE, oldPrice, price));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMoisture() {
		return moisture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoisture(String newMoisture) {
		String oldMoisture = moisture;
		moisture = newMoisture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__MOISTURE, oldMoisture, moisture));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMoistureBasis() {
		return moistureBasis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoistureBasis(String newMoistureBasis) {
		String oldMoistureBasis = moistureBasis;
		moistureBasis = newMoistureBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__MOISTURE_BASIS, oldMoistureBasis, moistureBasis));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCarbonFraction() {
		return carbonFraction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCarbonFraction(String newCarbonFraction) {
		String oldCarbonFraction = carbonFraction;
		carbonFraction = newCarbonFraction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__CARBON_FRACTION, oldCarbonFraction, carbonFraction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCode() {
		return code;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCode(String newCode) {
		String oldCode = code;
		code = newCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__CODE, oldCode, code));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__SPECIFICATION, oldSpecification, specification));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(String newMaterial) {
		String oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getConfirmedMass() {
		return confirmedMass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConfirmedMass(String newConfirmedMass) {
		String oldConfirmedMass = confirmedMass;
		confirmedMass = newConfirmedMass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__CONFIRMED_MASS, oldConfirmedMass, confirmedMass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDensitySource() {
		return densitySource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensitySource(String newDensitySource) {
		String oldDensitySource = densitySource;
		densitySource = newDensitySource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW_VALUES__DENSITY_SOURCE, oldDensitySource, densitySource));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getSharedPluginValues() {
		if (sharedPluginValues == null) {
			sharedPluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES);
		}
		return sharedPluginValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES:
				return ((InternalEList<?>)getSharedPluginValues()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.FLOW_VALUES__NAME:
				return getName();
			case ModelPackage.FLOW_VALUES__DENSITY:
				return getDensity();
			case ModelPackage.FLOW_VALUES__UNIT_MASS:
				return getUnitMass();
			case ModelPackage.FLOW_VALUES__PRICE:
				return getPrice();
			case ModelPackage.FLOW_VALUES__MOISTURE:
				return getMoisture();
			case ModelPackage.FLOW_VALUES__MOISTURE_BASIS:
				return getMoistureBasis();
			case ModelPackage.FLOW_VALUES__CARBON_FRACTION:
				return getCarbonFraction();
			case ModelPackage.FLOW_VALUES__CODE:
				return getCode();
			case ModelPackage.FLOW_VALUES__SPECIFICATION:
				return getSpecification();
			case ModelPackage.FLOW_VALUES__MATERIAL:
				return getMaterial();
			case ModelPackage.FLOW_VALUES__CONFIRMED_MASS:
				return getConfirmedMass();
			case ModelPackage.FLOW_VALUES__DENSITY_SOURCE:
				return getDensitySource();
			case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES:
				return getSharedPluginValues();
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
			case ModelPackage.FLOW_VALUES__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__DENSITY:
				setDensity((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__UNIT_MASS:
				setUnitMass((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__PRICE:
				setPrice((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__MOISTURE:
				setMoisture((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__MOISTURE_BASIS:
				setMoistureBasis((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__CARBON_FRACTION:
				setCarbonFraction((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__CODE:
				setCode((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__SPECIFICATION:
				setSpecification((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__MATERIAL:
				setMaterial((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__CONFIRMED_MASS:
				setConfirmedMass((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__DENSITY_SOURCE:
				setDensitySource((String)newValue);
				return;
			case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES:
				getSharedPluginValues().clear();
				getSharedPluginValues().addAll((Collection<? extends PluginValue>)newValue);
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
			case ModelPackage.FLOW_VALUES__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__DENSITY:
				setDensity(DENSITY_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__UNIT_MASS:
				setUnitMass(UNIT_MASS_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__PRICE:
				setPrice(PRICE_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__MOISTURE:
				setMoisture(MOISTURE_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__MOISTURE_BASIS:
				setMoistureBasis(MOISTURE_BASIS_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__CARBON_FRACTION:
				setCarbonFraction(CARBON_FRACTION_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__SPECIFICATION:
				setSpecification(SPECIFICATION_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__MATERIAL:
				setMaterial(MATERIAL_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__CONFIRMED_MASS:
				setConfirmedMass(CONFIRMED_MASS_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__DENSITY_SOURCE:
				setDensitySource(DENSITY_SOURCE_EDEFAULT);
				return;
			case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES:
				getSharedPluginValues().clear();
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
			case ModelPackage.FLOW_VALUES__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.FLOW_VALUES__DENSITY:
				return DENSITY_EDEFAULT == null ? density != null : !DENSITY_EDEFAULT.equals(density);
			case ModelPackage.FLOW_VALUES__UNIT_MASS:
				return UNIT_MASS_EDEFAULT == null ? unitMass != null : !UNIT_MASS_EDEFAULT.equals(unitMass);
			case ModelPackage.FLOW_VALUES__PRICE:
				return PRICE_EDEFAULT == null ? price != null : !PRICE_EDEFAULT.equals(price);
			case ModelPackage.FLOW_VALUES__MOISTURE:
				return MOISTURE_EDEFAULT == null ? moisture != null : !MOISTURE_EDEFAULT.equals(moisture);
			case ModelPackage.FLOW_VALUES__MOISTURE_BASIS:
				return MOISTURE_BASIS_EDEFAULT == null ? moistureBasis != null : !MOISTURE_BASIS_EDEFAULT.equals(moistureBasis);
			case ModelPackage.FLOW_VALUES__CARBON_FRACTION:
				return CARBON_FRACTION_EDEFAULT == null ? carbonFraction != null : !CARBON_FRACTION_EDEFAULT.equals(carbonFraction);
			case ModelPackage.FLOW_VALUES__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case ModelPackage.FLOW_VALUES__SPECIFICATION:
				return SPECIFICATION_EDEFAULT == null ? specification != null : !SPECIFICATION_EDEFAULT.equals(specification);
			case ModelPackage.FLOW_VALUES__MATERIAL:
				return MATERIAL_EDEFAULT == null ? material != null : !MATERIAL_EDEFAULT.equals(material);
			case ModelPackage.FLOW_VALUES__CONFIRMED_MASS:
				return CONFIRMED_MASS_EDEFAULT == null ? confirmedMass != null : !CONFIRMED_MASS_EDEFAULT.equals(confirmedMass);
			case ModelPackage.FLOW_VALUES__DENSITY_SOURCE:
				return DENSITY_SOURCE_EDEFAULT == null ? densitySource != null : !DENSITY_SOURCE_EDEFAULT.equals(densitySource);
			case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES:
				return sharedPluginValues != null && !sharedPluginValues.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", density: ");
		result.append(density);
		result.append(", unitMass: ");
		result.append(unitMass);
		result.append(", price: ");
		result.append(price);
		result.append(", moisture: ");
		result.append(moisture);
		result.append(", moistureBasis: ");
		result.append(moistureBasis);
		result.append(", carbonFraction: ");
		result.append(carbonFraction);
		result.append(", code: ");
		result.append(code);
		result.append(", specification: ");
		result.append(specification);
		result.append(", material: ");
		result.append(material);
		result.append(", confirmedMass: ");
		result.append(confirmedMass);
		result.append(", densitySource: ");
		result.append(densitySource);
		result.append(')');
		return result.toString();
	}

} //FlowValuesImpl

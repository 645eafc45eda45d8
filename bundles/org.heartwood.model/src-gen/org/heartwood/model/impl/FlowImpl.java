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

import org.heartwood.model.FactorChoice;
import org.heartwood.model.Flow;
import org.heartwood.model.FlowKind;
import org.heartwood.model.FlowValues;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;
import org.heartwood.model.TransportLeg;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Flow</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getDensity <em>Density</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getUnitMass <em>Unit Mass</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getPrice <em>Price</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getMoisture <em>Moisture</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getMoistureBasis <em>Moisture Basis</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getCarbonFraction <em>Carbon Fraction</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getConfirmedMass <em>Confirmed Mass</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getDensitySource <em>Density Source</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getSharedPluginValues <em>Shared Plugin Values</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getSupplier <em>Supplier</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getFactor <em>Factor</em>}</li>
 *   <li>{@link org.heartwood.model.impl.FlowImpl#getLegs <em>Legs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FlowImpl extends ElementImpl implements Flow {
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
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final FlowKind KIND_EDEFAULT = FlowKind.PRODUCT;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected FlowKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getSupplier() <em>Supplier</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplier()
	 * @generated
	 * @ordered
	 */
	protected static final String SUPPLIER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSupplier() <em>Supplier</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplier()
	 * @generated
	 * @ordered
	 */
	protected String supplier = SUPPLIER_EDEFAULT;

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
	protected FlowImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FLOW;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__NAME, oldName, name));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__DENSITY, oldDensity, density));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__UNIT_MASS, oldUnitMass, unitMass));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__PRICE, oldPrice, price));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__MOISTURE, oldMoisture, moisture));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__MOISTURE_BASIS, oldMoistureBasis, moistureBasis));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__CARBON_FRACTION, oldCarbonFraction, carbonFraction));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__CODE, oldCode, code));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__SPECIFICATION, oldSpecification, specification));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__MATERIAL, oldMaterial, material));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__CONFIRMED_MASS, oldConfirmedMass, confirmedMass));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__DENSITY_SOURCE, oldDensitySource, densitySource));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getSharedPluginValues() {
		if (sharedPluginValues == null) {
			sharedPluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.FLOW__SHARED_PLUGIN_VALUES);
		}
		return sharedPluginValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FlowKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(FlowKind newKind) {
		FlowKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSupplier() {
		return supplier;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSupplier(String newSupplier) {
		String oldSupplier = supplier;
		supplier = newSupplier;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__SUPPLIER, oldSupplier, supplier));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__FACTOR, oldFactor, newFactor);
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
				msgs = ((InternalEObject)factor).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FLOW__FACTOR, null, msgs);
			if (newFactor != null)
				msgs = ((InternalEObject)newFactor).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.FLOW__FACTOR, null, msgs);
			msgs = basicSetFactor(newFactor, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FLOW__FACTOR, newFactor, newFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TransportLeg> getLegs() {
		if (legs == null) {
			legs = new EObjectContainmentEList<TransportLeg>(TransportLeg.class, this, ModelPackage.FLOW__LEGS);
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
			case ModelPackage.FLOW__SHARED_PLUGIN_VALUES:
				return ((InternalEList<?>)getSharedPluginValues()).basicRemove(otherEnd, msgs);
			case ModelPackage.FLOW__FACTOR:
				return basicSetFactor(null, msgs);
			case ModelPackage.FLOW__LEGS:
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
			case ModelPackage.FLOW__NAME:
				return getName();
			case ModelPackage.FLOW__DENSITY:
				return getDensity();
			case ModelPackage.FLOW__UNIT_MASS:
				return getUnitMass();
			case ModelPackage.FLOW__PRICE:
				return getPrice();
			case ModelPackage.FLOW__MOISTURE:
				return getMoisture();
			case ModelPackage.FLOW__MOISTURE_BASIS:
				return getMoistureBasis();
			case ModelPackage.FLOW__CARBON_FRACTION:
				return getCarbonFraction();
			case ModelPackage.FLOW__CODE:
				return getCode();
			case ModelPackage.FLOW__SPECIFICATION:
				return getSpecification();
			case ModelPackage.FLOW__MATERIAL:
				return getMaterial();
			case ModelPackage.FLOW__CONFIRMED_MASS:
				return getConfirmedMass();
			case ModelPackage.FLOW__DENSITY_SOURCE:
				return getDensitySource();
			case ModelPackage.FLOW__SHARED_PLUGIN_VALUES:
				return getSharedPluginValues();
			case ModelPackage.FLOW__KIND:
				return getKind();
			case ModelPackage.FLOW__UNIT:
				return getUnit();
			case ModelPackage.FLOW__SUPPLIER:
				return getSupplier();
			case ModelPackage.FLOW__FACTOR:
				return getFactor();
			case ModelPackage.FLOW__LEGS:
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
			case ModelPackage.FLOW__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.FLOW__DENSITY:
				setDensity((String)newValue);
				return;
			case ModelPackage.FLOW__UNIT_MASS:
				setUnitMass((String)newValue);
				return;
			case ModelPackage.FLOW__PRICE:
				setPrice((String)newValue);
				return;
			case ModelPackage.FLOW__MOISTURE:
				setMoisture((String)newValue);
				return;
			case ModelPackage.FLOW__MOISTURE_BASIS:
				setMoistureBasis((String)newValue);
				return;
			case ModelPackage.FLOW__CARBON_FRACTION:
				setCarbonFraction((String)newValue);
				return;
			case ModelPackage.FLOW__CODE:
				setCode((String)newValue);
				return;
			case ModelPackage.FLOW__SPECIFICATION:
				setSpecification((String)newValue);
				return;
			case ModelPackage.FLOW__MATERIAL:
				setMaterial((String)newValue);
				return;
			case ModelPackage.FLOW__CONFIRMED_MASS:
				setConfirmedMass((String)newValue);
				return;
			case ModelPackage.FLOW__DENSITY_SOURCE:
				setDensitySource((String)newValue);
				return;
			case ModelPackage.FLOW__SHARED_PLUGIN_VALUES:
				getSharedPluginValues().clear();
				getSharedPluginValues().addAll((Collection<? extends PluginValue>)newValue);
				return;
			case ModelPackage.FLOW__KIND:
				setKind((FlowKind)newValue);
				return;
			case ModelPackage.FLOW__UNIT:
				setUnit((String)newValue);
				return;
			case ModelPackage.FLOW__SUPPLIER:
				setSupplier((String)newValue);
				return;
			case ModelPackage.FLOW__FACTOR:
				setFactor((FactorChoice)newValue);
				return;
			case ModelPackage.FLOW__LEGS:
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
			case ModelPackage.FLOW__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.FLOW__DENSITY:
				setDensity(DENSITY_EDEFAULT);
				return;
			case ModelPackage.FLOW__UNIT_MASS:
				setUnitMass(UNIT_MASS_EDEFAULT);
				return;
			case ModelPackage.FLOW__PRICE:
				setPrice(PRICE_EDEFAULT);
				return;
			case ModelPackage.FLOW__MOISTURE:
				setMoisture(MOISTURE_EDEFAULT);
				return;
			case ModelPackage.FLOW__MOISTURE_BASIS:
				setMoistureBasis(MOISTURE_BASIS_EDEFAULT);
				return;
			case ModelPackage.FLOW__CARBON_FRACTION:
				setCarbonFraction(CARBON_FRACTION_EDEFAULT);
				return;
			case ModelPackage.FLOW__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case ModelPackage.FLOW__SPECIFICATION:
				setSpecification(SPECIFICATION_EDEFAULT);
				return;
			case ModelPackage.FLOW__MATERIAL:
				setMaterial(MATERIAL_EDEFAULT);
				return;
			case ModelPackage.FLOW__CONFIRMED_MASS:
				setConfirmedMass(CONFIRMED_MASS_EDEFAULT);
				return;
			case ModelPackage.FLOW__DENSITY_SOURCE:
				setDensitySource(DENSITY_SOURCE_EDEFAULT);
				return;
			case ModelPackage.FLOW__SHARED_PLUGIN_VALUES:
				getSharedPluginValues().clear();
				return;
			case ModelPackage.FLOW__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ModelPackage.FLOW__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ModelPackage.FLOW__SUPPLIER:
				setSupplier(SUPPLIER_EDEFAULT);
				return;
			case ModelPackage.FLOW__FACTOR:
				setFactor((FactorChoice)null);
				return;
			case ModelPackage.FLOW__LEGS:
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
			case ModelPackage.FLOW__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.FLOW__DENSITY:
				return DENSITY_EDEFAULT == null ? density != null : !DENSITY_EDEFAULT.equals(density);
			case ModelPackage.FLOW__UNIT_MASS:
				return UNIT_MASS_EDEFAULT == null ? unitMass != null : !UNIT_MASS_EDEFAULT.equals(unitMass);
			case ModelPackage.FLOW__PRICE:
				return PRICE_EDEFAULT == null ? price != null : !PRICE_EDEFAULT.equals(price);
			case ModelPackage.FLOW__MOISTURE:
				return MOISTURE_EDEFAULT == null ? moisture != null : !MOISTURE_EDEFAULT.equals(moisture);
			case ModelPackage.FLOW__MOISTURE_BASIS:
				return MOISTURE_BASIS_EDEFAULT == null ? moistureBasis != null : !MOISTURE_BASIS_EDEFAULT.equals(moistureBasis);
			case ModelPackage.FLOW__CARBON_FRACTION:
				return CARBON_FRACTION_EDEFAULT == null ? carbonFraction != null : !CARBON_FRACTION_EDEFAULT.equals(carbonFraction);
			case ModelPackage.FLOW__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case ModelPackage.FLOW__SPECIFICATION:
				return SPECIFICATION_EDEFAULT == null ? specification != null : !SPECIFICATION_EDEFAULT.equals(specification);
			case ModelPackage.FLOW__MATERIAL:
				return MATERIAL_EDEFAULT == null ? material != null : !MATERIAL_EDEFAULT.equals(material);
			case ModelPackage.FLOW__CONFIRMED_MASS:
				return CONFIRMED_MASS_EDEFAULT == null ? confirmedMass != null : !CONFIRMED_MASS_EDEFAULT.equals(confirmedMass);
			case ModelPackage.FLOW__DENSITY_SOURCE:
				return DENSITY_SOURCE_EDEFAULT == null ? densitySource != null : !DENSITY_SOURCE_EDEFAULT.equals(densitySource);
			case ModelPackage.FLOW__SHARED_PLUGIN_VALUES:
				return sharedPluginValues != null && !sharedPluginValues.isEmpty();
			case ModelPackage.FLOW__KIND:
				return kind != KIND_EDEFAULT;
			case ModelPackage.FLOW__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ModelPackage.FLOW__SUPPLIER:
				return SUPPLIER_EDEFAULT == null ? supplier != null : !SUPPLIER_EDEFAULT.equals(supplier);
			case ModelPackage.FLOW__FACTOR:
				return factor != null;
			case ModelPackage.FLOW__LEGS:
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
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == FlowValues.class) {
			switch (derivedFeatureID) {
				case ModelPackage.FLOW__NAME: return ModelPackage.FLOW_VALUES__NAME;
				case ModelPackage.FLOW__DENSITY: return ModelPackage.FLOW_VALUES__DENSITY;
				case ModelPackage.FLOW__UNIT_MASS: return ModelPackage.FLOW_VALUES__UNIT_MASS;
				case ModelPackage.FLOW__PRICE: return ModelPackage.FLOW_VALUES__PRICE;
				case ModelPackage.FLOW__MOISTURE: return ModelPackage.FLOW_VALUES__MOISTURE;
				case ModelPackage.FLOW__MOISTURE_BASIS: return ModelPackage.FLOW_VALUES__MOISTURE_BASIS;
				case ModelPackage.FLOW__CARBON_FRACTION: return ModelPackage.FLOW_VALUES__CARBON_FRACTION;
				case ModelPackage.FLOW__CODE: return ModelPackage.FLOW_VALUES__CODE;
				case ModelPackage.FLOW__SPECIFICATION: return ModelPackage.FLOW_VALUES__SPECIFICATION;
				case ModelPackage.FLOW__MATERIAL: return ModelPackage.FLOW_VALUES__MATERIAL;
				case ModelPackage.FLOW__CONFIRMED_MASS: return ModelPackage.FLOW_VALUES__CONFIRMED_MASS;
				case ModelPackage.FLOW__DENSITY_SOURCE: return ModelPackage.FLOW_VALUES__DENSITY_SOURCE;
				case ModelPackage.FLOW__SHARED_PLUGIN_VALUES: return ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == FlowValues.class) {
			switch (baseFeatureID) {
				case ModelPackage.FLOW_VALUES__NAME: return ModelPackage.FLOW__NAME;
				case ModelPackage.FLOW_VALUES__DENSITY: return ModelPackage.FLOW__DENSITY;
				case ModelPackage.FLOW_VALUES__UNIT_MASS: return ModelPackage.FLOW__UNIT_MASS;
				case ModelPackage.FLOW_VALUES__PRICE: return ModelPackage.FLOW__PRICE;
				case ModelPackage.FLOW_VALUES__MOISTURE: return ModelPackage.FLOW__MOISTURE;
				case ModelPackage.FLOW_VALUES__MOISTURE_BASIS: return ModelPackage.FLOW__MOISTURE_BASIS;
				case ModelPackage.FLOW_VALUES__CARBON_FRACTION: return ModelPackage.FLOW__CARBON_FRACTION;
				case ModelPackage.FLOW_VALUES__CODE: return ModelPackage.FLOW__CODE;
				case ModelPackage.FLOW_VALUES__SPECIFICATION: return ModelPackage.FLOW__SPECIFICATION;
				case ModelPackage.FLOW_VALUES__MATERIAL: return ModelPackage.FLOW__MATERIAL;
				case ModelPackage.FLOW_VALUES__CONFIRMED_MASS: return ModelPackage.FLOW__CONFIRMED_MASS;
				case ModelPackage.FLOW_VALUES__DENSITY_SOURCE: return ModelPackage.FLOW__DENSITY_SOURCE;
				case ModelPackage.FLOW_VALUES__SHARED_PLUGIN_VALUES: return ModelPackage.FLOW__SHARED_PLUGIN_VALUES;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(", kind: ");
		result.append(kind);
		result.append(", unit: ");
		result.append(unit);
		result.append(", supplier: ");
		result.append(supplier);
		result.append(')');
		return result.toString();
	}

} //FlowImpl

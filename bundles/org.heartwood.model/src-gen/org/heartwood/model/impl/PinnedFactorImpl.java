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

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.FactorRequest;
import org.heartwood.model.GasShare;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PinnedFactor;
import org.heartwood.model.PinnedStudy;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pinned Factor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getLibrary <em>Library</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getLibraryVersion <em>Library Version</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getEntry <em>Entry</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getCategory <em>Category</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getNameZh <em>Name Zh</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getNameEn <em>Name En</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getCarbonContent <em>Carbon Content</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getOxidation <em>Oxidation</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getYear <em>Year</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getRegion <em>Region</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getTable <em>Table</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getSourceZh <em>Source Zh</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getSourceEn <em>Source En</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getPrinted <em>Printed</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getCautionZh <em>Caution Zh</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getCautionEn <em>Caution En</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getErrata <em>Errata</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getGases <em>Gases</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getRequests <em>Requests</em>}</li>
 *   <li>{@link org.heartwood.model.impl.PinnedFactorImpl#getSourceStudy <em>Source Study</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PinnedFactorImpl extends MinimalEObjectImpl.Container implements PinnedFactor {
	/**
	 * The default value of the '{@link #getLibrary() <em>Library</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLibrary()
	 * @generated
	 * @ordered
	 */
	protected static final String LIBRARY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLibrary() <em>Library</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLibrary()
	 * @generated
	 * @ordered
	 */
	protected String library = LIBRARY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLibraryVersion() <em>Library Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLibraryVersion()
	 * @generated
	 * @ordered
	 */
	protected static final String LIBRARY_VERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLibraryVersion() <em>Library Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLibraryVersion()
	 * @generated
	 * @ordered
	 */
	protected String libraryVersion = LIBRARY_VERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getEntry() <em>Entry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEntry()
	 * @generated
	 * @ordered
	 */
	protected static final String ENTRY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEntry() <em>Entry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEntry()
	 * @generated
	 * @ordered
	 */
	protected String entry = ENTRY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCategory() <em>Category</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCategory()
	 * @generated
	 * @ordered
	 */
	protected static final String CATEGORY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCategory() <em>Category</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCategory()
	 * @generated
	 * @ordered
	 */
	protected String category = CATEGORY_EDEFAULT;

	/**
	 * The default value of the '{@link #getNameZh() <em>Name Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNameZh()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_ZH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNameZh() <em>Name Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNameZh()
	 * @generated
	 * @ordered
	 */
	protected String nameZh = NAME_ZH_EDEFAULT;

	/**
	 * The default value of the '{@link #getNameEn() <em>Name En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNameEn()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNameEn() <em>Name En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNameEn()
	 * @generated
	 * @ordered
	 */
	protected String nameEn = NAME_EN_EDEFAULT;

	/**
	 * The default value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected static final double VALUE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected double value = VALUE_EDEFAULT;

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
	 * The default value of the '{@link #getCarbonContent() <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonContent()
	 * @generated
	 * @ordered
	 */
	protected static final Double CARBON_CONTENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCarbonContent() <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCarbonContent()
	 * @generated
	 * @ordered
	 */
	protected Double carbonContent = CARBON_CONTENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getOxidation() <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOxidation()
	 * @generated
	 * @ordered
	 */
	protected static final Double OXIDATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOxidation() <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOxidation()
	 * @generated
	 * @ordered
	 */
	protected Double oxidation = OXIDATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final String KIND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected String kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getYear() <em>Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYear()
	 * @generated
	 * @ordered
	 */
	protected static final int YEAR_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getYear() <em>Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYear()
	 * @generated
	 * @ordered
	 */
	protected int year = YEAR_EDEFAULT;

	/**
	 * The default value of the '{@link #getRegion() <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegion()
	 * @generated
	 * @ordered
	 */
	protected static final String REGION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRegion() <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegion()
	 * @generated
	 * @ordered
	 */
	protected String region = REGION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected static final String TABLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected String table = TABLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceZh() <em>Source Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceZh()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_ZH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSourceZh() <em>Source Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceZh()
	 * @generated
	 * @ordered
	 */
	protected String sourceZh = SOURCE_ZH_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceEn() <em>Source En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceEn()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSourceEn() <em>Source En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceEn()
	 * @generated
	 * @ordered
	 */
	protected String sourceEn = SOURCE_EN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrinted() <em>Printed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrinted()
	 * @generated
	 * @ordered
	 */
	protected static final String PRINTED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPrinted() <em>Printed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrinted()
	 * @generated
	 * @ordered
	 */
	protected String printed = PRINTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCautionZh() <em>Caution Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCautionZh()
	 * @generated
	 * @ordered
	 */
	protected static final String CAUTION_ZH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCautionZh() <em>Caution Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCautionZh()
	 * @generated
	 * @ordered
	 */
	protected String cautionZh = CAUTION_ZH_EDEFAULT;

	/**
	 * The default value of the '{@link #getCautionEn() <em>Caution En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCautionEn()
	 * @generated
	 * @ordered
	 */
	protected static final String CAUTION_EN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCautionEn() <em>Caution En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCautionEn()
	 * @generated
	 * @ordered
	 */
	protected String cautionEn = CAUTION_EN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getErrata() <em>Errata</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getErrata()
	 * @generated
	 * @ordered
	 */
	protected EList<String> errata;

	/**
	 * The cached value of the '{@link #getGases() <em>Gases</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGases()
	 * @generated
	 * @ordered
	 */
	protected EList<GasShare> gases;

	/**
	 * The cached value of the '{@link #getRequests() <em>Requests</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequests()
	 * @generated
	 * @ordered
	 */
	protected EList<FactorRequest> requests;

	/**
	 * The cached value of the '{@link #getSourceStudy() <em>Source Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceStudy()
	 * @generated
	 * @ordered
	 */
	protected PinnedStudy sourceStudy;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PinnedFactorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PINNED_FACTOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLibrary() {
		return library;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLibrary(String newLibrary) {
		String oldLibrary = library;
		library = newLibrary;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__LIBRARY, oldLibrary, library));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLibraryVersion() {
		return libraryVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLibraryVersion(String newLibraryVersion) {
		String oldLibraryVersion = libraryVersion;
		libraryVersion = newLibraryVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__LIBRARY_VERSION, oldLibraryVersion, libraryVersion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEntry() {
		return entry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEntry(String newEntry) {
		String oldEntry = entry;
		entry = newEntry;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__ENTRY, oldEntry, entry));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCategory() {
		return category;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCategory(String newCategory) {
		String oldCategory = category;
		category = newCategory;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__CATEGORY, oldCategory, category));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNameZh() {
		return nameZh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNameZh(String newNameZh) {
		String oldNameZh = nameZh;
		nameZh = newNameZh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__NAME_ZH, oldNameZh, nameZh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNameEn() {
		return nameEn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNameEn(String newNameEn) {
		String oldNameEn = nameEn;
		nameEn = newNameEn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__NAME_EN, oldNameEn, nameEn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getValue() {
		return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValue(double newValue) {
		double oldValue = value;
		value = newValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__VALUE, oldValue, value));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCarbonContent() {
		return carbonContent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCarbonContent(Double newCarbonContent) {
		Double oldCarbonContent = carbonContent;
		carbonContent = newCarbonContent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__CARBON_CONTENT, oldCarbonContent, carbonContent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOxidation() {
		return oxidation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOxidation(Double newOxidation) {
		Double oldOxidation = oxidation;
		oxidation = newOxidation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__OXIDATION, oldOxidation, oxidation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(String newKind) {
		String oldKind = kind;
		kind = newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getYear() {
		return year;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYear(int newYear) {
		int oldYear = year;
		year = newYear;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__YEAR, oldYear, year));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRegion() {
		return region;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRegion(String newRegion) {
		String oldRegion = region;
		region = newRegion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__REGION, oldRegion, region));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTable() {
		return table;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTable(String newTable) {
		String oldTable = table;
		table = newTable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__TABLE, oldTable, table));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSourceZh() {
		return sourceZh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceZh(String newSourceZh) {
		String oldSourceZh = sourceZh;
		sourceZh = newSourceZh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__SOURCE_ZH, oldSourceZh, sourceZh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSourceEn() {
		return sourceEn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceEn(String newSourceEn) {
		String oldSourceEn = sourceEn;
		sourceEn = newSourceEn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__SOURCE_EN, oldSourceEn, sourceEn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPrinted() {
		return printed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrinted(String newPrinted) {
		String oldPrinted = printed;
		printed = newPrinted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__PRINTED, oldPrinted, printed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCautionZh() {
		return cautionZh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCautionZh(String newCautionZh) {
		String oldCautionZh = cautionZh;
		cautionZh = newCautionZh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__CAUTION_ZH, oldCautionZh, cautionZh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCautionEn() {
		return cautionEn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCautionEn(String newCautionEn) {
		String oldCautionEn = cautionEn;
		cautionEn = newCautionEn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__CAUTION_EN, oldCautionEn, cautionEn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getErrata() {
		if (errata == null) {
			errata = new EDataTypeUniqueEList<String>(String.class, this, ModelPackage.PINNED_FACTOR__ERRATA);
		}
		return errata;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<GasShare> getGases() {
		if (gases == null) {
			gases = new EObjectContainmentEList<GasShare>(GasShare.class, this, ModelPackage.PINNED_FACTOR__GASES);
		}
		return gases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<FactorRequest> getRequests() {
		if (requests == null) {
			requests = new EObjectContainmentEList<FactorRequest>(FactorRequest.class, this, ModelPackage.PINNED_FACTOR__REQUESTS);
		}
		return requests;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedStudy getSourceStudy() {
		return sourceStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSourceStudy(PinnedStudy newSourceStudy, NotificationChain msgs) {
		PinnedStudy oldSourceStudy = sourceStudy;
		sourceStudy = newSourceStudy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__SOURCE_STUDY, oldSourceStudy, newSourceStudy);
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
	public void setSourceStudy(PinnedStudy newSourceStudy) {
		if (newSourceStudy != sourceStudy) {
			NotificationChain msgs = null;
			if (sourceStudy != null)
				msgs = ((InternalEObject)sourceStudy).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PINNED_FACTOR__SOURCE_STUDY, null, msgs);
			if (newSourceStudy != null)
				msgs = ((InternalEObject)newSourceStudy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PINNED_FACTOR__SOURCE_STUDY, null, msgs);
			msgs = basicSetSourceStudy(newSourceStudy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PINNED_FACTOR__SOURCE_STUDY, newSourceStudy, newSourceStudy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.PINNED_FACTOR__GASES:
				return ((InternalEList<?>)getGases()).basicRemove(otherEnd, msgs);
			case ModelPackage.PINNED_FACTOR__REQUESTS:
				return ((InternalEList<?>)getRequests()).basicRemove(otherEnd, msgs);
			case ModelPackage.PINNED_FACTOR__SOURCE_STUDY:
				return basicSetSourceStudy(null, msgs);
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
			case ModelPackage.PINNED_FACTOR__LIBRARY:
				return getLibrary();
			case ModelPackage.PINNED_FACTOR__LIBRARY_VERSION:
				return getLibraryVersion();
			case ModelPackage.PINNED_FACTOR__ENTRY:
				return getEntry();
			case ModelPackage.PINNED_FACTOR__CATEGORY:
				return getCategory();
			case ModelPackage.PINNED_FACTOR__NAME_ZH:
				return getNameZh();
			case ModelPackage.PINNED_FACTOR__NAME_EN:
				return getNameEn();
			case ModelPackage.PINNED_FACTOR__VALUE:
				return getValue();
			case ModelPackage.PINNED_FACTOR__UNIT:
				return getUnit();
			case ModelPackage.PINNED_FACTOR__CARBON_CONTENT:
				return getCarbonContent();
			case ModelPackage.PINNED_FACTOR__OXIDATION:
				return getOxidation();
			case ModelPackage.PINNED_FACTOR__KIND:
				return getKind();
			case ModelPackage.PINNED_FACTOR__YEAR:
				return getYear();
			case ModelPackage.PINNED_FACTOR__REGION:
				return getRegion();
			case ModelPackage.PINNED_FACTOR__TABLE:
				return getTable();
			case ModelPackage.PINNED_FACTOR__SOURCE_ZH:
				return getSourceZh();
			case ModelPackage.PINNED_FACTOR__SOURCE_EN:
				return getSourceEn();
			case ModelPackage.PINNED_FACTOR__PRINTED:
				return getPrinted();
			case ModelPackage.PINNED_FACTOR__CAUTION_ZH:
				return getCautionZh();
			case ModelPackage.PINNED_FACTOR__CAUTION_EN:
				return getCautionEn();
			case ModelPackage.PINNED_FACTOR__ERRATA:
				return getErrata();
			case ModelPackage.PINNED_FACTOR__GASES:
				return getGases();
			case ModelPackage.PINNED_FACTOR__REQUESTS:
				return getRequests();
			case ModelPackage.PINNED_FACTOR__SOURCE_STUDY:
				return getSourceStudy();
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
			case ModelPackage.PINNED_FACTOR__LIBRARY:
				setLibrary((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__LIBRARY_VERSION:
				setLibraryVersion((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__ENTRY:
				setEntry((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__CATEGORY:
				setCategory((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__NAME_ZH:
				setNameZh((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__NAME_EN:
				setNameEn((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__VALUE:
				setValue((Double)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__UNIT:
				setUnit((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__CARBON_CONTENT:
				setCarbonContent((Double)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__OXIDATION:
				setOxidation((Double)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__KIND:
				setKind((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__YEAR:
				setYear((Integer)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__REGION:
				setRegion((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__TABLE:
				setTable((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_ZH:
				setSourceZh((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_EN:
				setSourceEn((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__PRINTED:
				setPrinted((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__CAUTION_ZH:
				setCautionZh((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__CAUTION_EN:
				setCautionEn((String)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__ERRATA:
				getErrata().clear();
				getErrata().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__GASES:
				getGases().clear();
				getGases().addAll((Collection<? extends GasShare>)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__REQUESTS:
				getRequests().clear();
				getRequests().addAll((Collection<? extends FactorRequest>)newValue);
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_STUDY:
				setSourceStudy((PinnedStudy)newValue);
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
			case ModelPackage.PINNED_FACTOR__LIBRARY:
				setLibrary(LIBRARY_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__LIBRARY_VERSION:
				setLibraryVersion(LIBRARY_VERSION_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__ENTRY:
				setEntry(ENTRY_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__CATEGORY:
				setCategory(CATEGORY_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__NAME_ZH:
				setNameZh(NAME_ZH_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__NAME_EN:
				setNameEn(NAME_EN_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__CARBON_CONTENT:
				setCarbonContent(CARBON_CONTENT_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__OXIDATION:
				setOxidation(OXIDATION_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__YEAR:
				setYear(YEAR_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__REGION:
				setRegion(REGION_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__TABLE:
				setTable(TABLE_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_ZH:
				setSourceZh(SOURCE_ZH_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_EN:
				setSourceEn(SOURCE_EN_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__PRINTED:
				setPrinted(PRINTED_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__CAUTION_ZH:
				setCautionZh(CAUTION_ZH_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__CAUTION_EN:
				setCautionEn(CAUTION_EN_EDEFAULT);
				return;
			case ModelPackage.PINNED_FACTOR__ERRATA:
				getErrata().clear();
				return;
			case ModelPackage.PINNED_FACTOR__GASES:
				getGases().clear();
				return;
			case ModelPackage.PINNED_FACTOR__REQUESTS:
				getRequests().clear();
				return;
			case ModelPackage.PINNED_FACTOR__SOURCE_STUDY:
				setSourceStudy((PinnedStudy)null);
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
			case ModelPackage.PINNED_FACTOR__LIBRARY:
				return LIBRARY_EDEFAULT == null ? library != null : !LIBRARY_EDEFAULT.equals(library);
			case ModelPackage.PINNED_FACTOR__LIBRARY_VERSION:
				return LIBRARY_VERSION_EDEFAULT == null ? libraryVersion != null : !LIBRARY_VERSION_EDEFAULT.equals(libraryVersion);
			case ModelPackage.PINNED_FACTOR__ENTRY:
				return ENTRY_EDEFAULT == null ? entry != null : !ENTRY_EDEFAULT.equals(entry);
			case ModelPackage.PINNED_FACTOR__CATEGORY:
				return CATEGORY_EDEFAULT == null ? category != null : !CATEGORY_EDEFAULT.equals(category);
			case ModelPackage.PINNED_FACTOR__NAME_ZH:
				return NAME_ZH_EDEFAULT == null ? nameZh != null : !NAME_ZH_EDEFAULT.equals(nameZh);
			case ModelPackage.PINNED_FACTOR__NAME_EN:
				return NAME_EN_EDEFAULT == null ? nameEn != null : !NAME_EN_EDEFAULT.equals(nameEn);
			case ModelPackage.PINNED_FACTOR__VALUE:
				return value != VALUE_EDEFAULT;
			case ModelPackage.PINNED_FACTOR__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ModelPackage.PINNED_FACTOR__CARBON_CONTENT:
				return CARBON_CONTENT_EDEFAULT == null ? carbonContent != null : !CARBON_CONTENT_EDEFAULT.equals(carbonContent);
			case ModelPackage.PINNED_FACTOR__OXIDATION:
				return OXIDATION_EDEFAULT == null ? oxidation != null : !OXIDATION_EDEFAULT.equals(oxidation);
			case ModelPackage.PINNED_FACTOR__KIND:
				return KIND_EDEFAULT == null ? kind != null : !KIND_EDEFAULT.equals(kind);
			case ModelPackage.PINNED_FACTOR__YEAR:
				return year != YEAR_EDEFAULT;
			case ModelPackage.PINNED_FACTOR__REGION:
				return REGION_EDEFAULT == null ? region != null : !REGION_EDEFAULT.equals(region);
			case ModelPackage.PINNED_FACTOR__TABLE:
				return TABLE_EDEFAULT == null ? table != null : !TABLE_EDEFAULT.equals(table);
			case ModelPackage.PINNED_FACTOR__SOURCE_ZH:
				return SOURCE_ZH_EDEFAULT == null ? sourceZh != null : !SOURCE_ZH_EDEFAULT.equals(sourceZh);
			case ModelPackage.PINNED_FACTOR__SOURCE_EN:
				return SOURCE_EN_EDEFAULT == null ? sourceEn != null : !SOURCE_EN_EDEFAULT.equals(sourceEn);
			case ModelPackage.PINNED_FACTOR__PRINTED:
				return PRINTED_EDEFAULT == null ? printed != null : !PRINTED_EDEFAULT.equals(printed);
			case ModelPackage.PINNED_FACTOR__CAUTION_ZH:
				return CAUTION_ZH_EDEFAULT == null ? cautionZh != null : !CAUTION_ZH_EDEFAULT.equals(cautionZh);
			case ModelPackage.PINNED_FACTOR__CAUTION_EN:
				return CAUTION_EN_EDEFAULT == null ? cautionEn != null : !CAUTION_EN_EDEFAULT.equals(cautionEn);
			case ModelPackage.PINNED_FACTOR__ERRATA:
				return errata != null && !errata.isEmpty();
			case ModelPackage.PINNED_FACTOR__GASES:
				return gases != null && !gases.isEmpty();
			case ModelPackage.PINNED_FACTOR__REQUESTS:
				return requests != null && !requests.isEmpty();
			case ModelPackage.PINNED_FACTOR__SOURCE_STUDY:
				return sourceStudy != null;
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
		result.append(" (library: ");
		result.append(library);
		result.append(", libraryVersion: ");
		result.append(libraryVersion);
		result.append(", entry: ");
		result.append(entry);
		result.append(", category: ");
		result.append(category);
		result.append(", nameZh: ");
		result.append(nameZh);
		result.append(", nameEn: ");
		result.append(nameEn);
		result.append(", value: ");
		result.append(value);
		result.append(", unit: ");
		result.append(unit);
		result.append(", carbonContent: ");
		result.append(carbonContent);
		result.append(", oxidation: ");
		result.append(oxidation);
		result.append(", kind: ");
		result.append(kind);
		result.append(", year: ");
		result.append(year);
		result.append(", region: ");
		result.append(region);
		result.append(", table: ");
		result.append(table);
		result.append(", sourceZh: ");
		result.append(sourceZh);
		result.append(", sourceEn: ");
		result.append(sourceEn);
		result.append(", printed: ");
		result.append(printed);
		result.append(", cautionZh: ");
		result.append(cautionZh);
		result.append(", cautionEn: ");
		result.append(cautionEn);
		result.append(", errata: ");
		result.append(errata);
		result.append(')');
		return result.toString();
	}

} //PinnedFactorImpl

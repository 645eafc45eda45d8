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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.Advice;
import org.heartwood.model.DataQuality;
import org.heartwood.model.FactorChoice;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Recycling;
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
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#isDerived <em>Derived</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getDeducted <em>Deducted</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCertificate <em>Certificate</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCertified <em>Certified</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCertificatePeriod <em>Certificate Period</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getDisplaces <em>Displaces</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getDisplacementRatio <em>Displacement Ratio</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCausalShares <em>Causal Shares</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getRecycling <em>Recycling</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getPurchased <em>Purchased</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getOpeningStock <em>Opening Stock</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getClosingStock <em>Closing Stock</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getSupplierAddress <em>Supplier Address</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getTreatmentMethod <em>Treatment Method</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getRoute <em>Route</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getAdvice <em>Advice</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getCompartment <em>Compartment</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getFlowId <em>Flow Id</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getFlowLocation <em>Flow Location</em>}</li>
 *   <li>{@link org.heartwood.model.impl.LineExchangeImpl#getPluginValues <em>Plugin Values</em>}</li>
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
	 * The default value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected static final String LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected String loss = LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #isDerived() <em>Derived</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDerived()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DERIVED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDerived() <em>Derived</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDerived()
	 * @generated
	 * @ordered
	 */
	protected boolean derived = DERIVED_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeducted() <em>Deducted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeducted()
	 * @generated
	 * @ordered
	 */
	protected static final String DEDUCTED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeducted() <em>Deducted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeducted()
	 * @generated
	 * @ordered
	 */
	protected String deducted = DEDUCTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertificate() <em>Certificate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificate()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFICATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertificate() <em>Certificate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificate()
	 * @generated
	 * @ordered
	 */
	protected String certificate = CERTIFICATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertified() <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertified()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFIED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertified() <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertified()
	 * @generated
	 * @ordered
	 */
	protected String certified = CERTIFIED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertificatePeriod() <em>Certificate Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificatePeriod()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFICATE_PERIOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertificatePeriod() <em>Certificate Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificatePeriod()
	 * @generated
	 * @ordered
	 */
	protected String certificatePeriod = CERTIFICATE_PERIOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getDisplaces() <em>Displaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplaces()
	 * @generated
	 * @ordered
	 */
	protected static final String DISPLACES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDisplaces() <em>Displaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplaces()
	 * @generated
	 * @ordered
	 */
	protected String displaces = DISPLACES_EDEFAULT;

	/**
	 * The default value of the '{@link #getDisplacementRatio() <em>Displacement Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementRatio()
	 * @generated
	 * @ordered
	 */
	protected static final String DISPLACEMENT_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDisplacementRatio() <em>Displacement Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementRatio()
	 * @generated
	 * @ordered
	 */
	protected String displacementRatio = DISPLACEMENT_RATIO_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCausalShares() <em>Causal Shares</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCausalShares()
	 * @generated
	 * @ordered
	 */
	protected EList<String> causalShares;

	/**
	 * The cached value of the '{@link #getRecycling() <em>Recycling</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecycling()
	 * @generated
	 * @ordered
	 */
	protected Recycling recycling;

	/**
	 * The default value of the '{@link #getPurchased() <em>Purchased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurchased()
	 * @generated
	 * @ordered
	 */
	protected static final String PURCHASED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPurchased() <em>Purchased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurchased()
	 * @generated
	 * @ordered
	 */
	protected String purchased = PURCHASED_EDEFAULT;

	/**
	 * The default value of the '{@link #getOpeningStock() <em>Opening Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpeningStock()
	 * @generated
	 * @ordered
	 */
	protected static final String OPENING_STOCK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOpeningStock() <em>Opening Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpeningStock()
	 * @generated
	 * @ordered
	 */
	protected String openingStock = OPENING_STOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getClosingStock() <em>Closing Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClosingStock()
	 * @generated
	 * @ordered
	 */
	protected static final String CLOSING_STOCK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getClosingStock() <em>Closing Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClosingStock()
	 * @generated
	 * @ordered
	 */
	protected String closingStock = CLOSING_STOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getSupplierAddress() <em>Supplier Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplierAddress()
	 * @generated
	 * @ordered
	 */
	protected static final String SUPPLIER_ADDRESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSupplierAddress() <em>Supplier Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSupplierAddress()
	 * @generated
	 * @ordered
	 */
	protected String supplierAddress = SUPPLIER_ADDRESS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected static final String PURPOSE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected String purpose = PURPOSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTreatmentMethod() <em>Treatment Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTreatmentMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String TREATMENT_METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTreatmentMethod() <em>Treatment Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTreatmentMethod()
	 * @generated
	 * @ordered
	 */
	protected String treatmentMethod = TREATMENT_METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getRoute() <em>Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoute()
	 * @generated
	 * @ordered
	 */
	protected static final String ROUTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRoute() <em>Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoute()
	 * @generated
	 * @ordered
	 */
	protected String route = ROUTE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAdvice() <em>Advice</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAdvice()
	 * @generated
	 * @ordered
	 */
	protected Advice advice;

	/**
	 * The default value of the '{@link #getCompartment() <em>Compartment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompartment()
	 * @generated
	 * @ordered
	 */
	protected static final String COMPARTMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCompartment() <em>Compartment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompartment()
	 * @generated
	 * @ordered
	 */
	protected String compartment = COMPARTMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlowId() <em>Flow Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowId()
	 * @generated
	 * @ordered
	 */
	protected static final String FLOW_ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlowId() <em>Flow Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowId()
	 * @generated
	 * @ordered
	 */
	protected String flowId = FLOW_ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlowLocation() <em>Flow Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowLocation()
	 * @generated
	 * @ordered
	 */
	protected static final String FLOW_LOCATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlowLocation() <em>Flow Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowLocation()
	 * @generated
	 * @ordered
	 */
	protected String flowLocation = FLOW_LOCATION_EDEFAULT;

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
	public String getLoss() {
		return loss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoss(String newLoss) {
		String oldLoss = loss;
		loss = newLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__LOSS, oldLoss, loss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDerived() {
		return derived;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDerived(boolean newDerived) {
		boolean oldDerived = derived;
		derived = newDerived;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__DERIVED, oldDerived, derived));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDeducted() {
		return deducted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeducted(String newDeducted) {
		String oldDeducted = deducted;
		deducted = newDeducted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__DEDUCTED, oldDeducted, deducted));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertificate() {
		return certificate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertificate(String newCertificate) {
		String oldCertificate = certificate;
		certificate = newCertificate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CERTIFICATE, oldCertificate, certificate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertified() {
		return certified;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertified(String newCertified) {
		String oldCertified = certified;
		certified = newCertified;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CERTIFIED, oldCertified, certified));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertificatePeriod() {
		return certificatePeriod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertificatePeriod(String newCertificatePeriod) {
		String oldCertificatePeriod = certificatePeriod;
		certificatePeriod = newCertificatePeriod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CERTIFICATE_PERIOD, oldCertificatePeriod, certificatePeriod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDisplaces() {
		return displaces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDisplaces(String newDisplaces) {
		String oldDisplaces = displaces;
		displaces = newDisplaces;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__DISPLACES, oldDisplaces, displaces));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDisplacementRatio() {
		return displacementRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDisplacementRatio(String newDisplacementRatio) {
		String oldDisplacementRatio = displacementRatio;
		displacementRatio = newDisplacementRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__DISPLACEMENT_RATIO, oldDisplacementRatio, displacementRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getCausalShares() {
		if (causalShares == null) {
			causalShares = new EDataTypeEList<String>(String.class, this, ModelPackage.LINE_EXCHANGE__CAUSAL_SHARES);
		}
		return causalShares;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Recycling getRecycling() {
		return recycling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRecycling(Recycling newRecycling, NotificationChain msgs) {
		Recycling oldRecycling = recycling;
		recycling = newRecycling;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__RECYCLING, oldRecycling, newRecycling);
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
	public void setRecycling(Recycling newRecycling) {
		if (newRecycling != recycling) {
			NotificationChain msgs = null;
			if (recycling != null)
				msgs = ((InternalEObject)recycling).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__RECYCLING, null, msgs);
			if (newRecycling != null)
				msgs = ((InternalEObject)newRecycling).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__RECYCLING, null, msgs);
			msgs = basicSetRecycling(newRecycling, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__RECYCLING, newRecycling, newRecycling));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPurchased() {
		return purchased;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPurchased(String newPurchased) {
		String oldPurchased = purchased;
		purchased = newPurchased;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__PURCHASED, oldPurchased, purchased));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOpeningStock() {
		return openingStock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOpeningStock(String newOpeningStock) {
		String oldOpeningStock = openingStock;
		openingStock = newOpeningStock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__OPENING_STOCK, oldOpeningStock, openingStock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getClosingStock() {
		return closingStock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setClosingStock(String newClosingStock) {
		String oldClosingStock = closingStock;
		closingStock = newClosingStock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__CLOSING_STOCK, oldClosingStock, closingStock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSupplierAddress() {
		return supplierAddress;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSupplierAddress(String newSupplierAddress) {
		String oldSupplierAddress = supplierAddress;
		supplierAddress = newSupplierAddress;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__SUPPLIER_ADDRESS, oldSupplierAddress, supplierAddress));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPurpose() {
		return purpose;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPurpose(String newPurpose) {
		String oldPurpose = purpose;
		purpose = newPurpose;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__PURPOSE, oldPurpose, purpose));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTreatmentMethod() {
		return treatmentMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTreatmentMethod(String newTreatmentMethod) {
		String oldTreatmentMethod = treatmentMethod;
		treatmentMethod = newTreatmentMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__TREATMENT_METHOD, oldTreatmentMethod, treatmentMethod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRoute() {
		return route;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoute(String newRoute) {
		String oldRoute = route;
		route = newRoute;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__ROUTE, oldRoute, route));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Advice getAdvice() {
		return advice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAdvice(Advice newAdvice, NotificationChain msgs) {
		Advice oldAdvice = advice;
		advice = newAdvice;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__ADVICE, oldAdvice, newAdvice);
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
	public void setAdvice(Advice newAdvice) {
		if (newAdvice != advice) {
			NotificationChain msgs = null;
			if (advice != null)
				msgs = ((InternalEObject)advice).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__ADVICE, null, msgs);
			if (newAdvice != null)
				msgs = ((InternalEObject)newAdvice).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LINE_EXCHANGE__ADVICE, null, msgs);
			msgs = basicSetAdvice(newAdvice, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__ADVICE, newAdvice, newAdvice));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCompartment() {
		return compartment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCompartment(String newCompartment) {
		String oldCompartment = compartment;
		compartment = newCompartment;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__COMPARTMENT, oldCompartment, compartment));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFlowId() {
		return flowId;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlowId(String newFlowId) {
		String oldFlowId = flowId;
		flowId = newFlowId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__FLOW_ID, oldFlowId, flowId));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFlowLocation() {
		return flowLocation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlowLocation(String newFlowLocation) {
		String oldFlowLocation = flowLocation;
		flowLocation = newFlowLocation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINE_EXCHANGE__FLOW_LOCATION, oldFlowLocation, flowLocation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getPluginValues() {
		if (pluginValues == null) {
			pluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES);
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
			case ModelPackage.LINE_EXCHANGE__FACTOR:
				return basicSetFactor(null, msgs);
			case ModelPackage.LINE_EXCHANGE__QUALITY:
				return basicSetQuality(null, msgs);
			case ModelPackage.LINE_EXCHANGE__LEGS:
				return ((InternalEList<?>)getLegs()).basicRemove(otherEnd, msgs);
			case ModelPackage.LINE_EXCHANGE__RECYCLING:
				return basicSetRecycling(null, msgs);
			case ModelPackage.LINE_EXCHANGE__ADVICE:
				return basicSetAdvice(null, msgs);
			case ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES:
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
			case ModelPackage.LINE_EXCHANGE__LOSS:
				return getLoss();
			case ModelPackage.LINE_EXCHANGE__DERIVED:
				return isDerived();
			case ModelPackage.LINE_EXCHANGE__DEDUCTED:
				return getDeducted();
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE:
				return getCertificate();
			case ModelPackage.LINE_EXCHANGE__CERTIFIED:
				return getCertified();
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE_PERIOD:
				return getCertificatePeriod();
			case ModelPackage.LINE_EXCHANGE__DISPLACES:
				return getDisplaces();
			case ModelPackage.LINE_EXCHANGE__DISPLACEMENT_RATIO:
				return getDisplacementRatio();
			case ModelPackage.LINE_EXCHANGE__CAUSAL_SHARES:
				return getCausalShares();
			case ModelPackage.LINE_EXCHANGE__RECYCLING:
				return getRecycling();
			case ModelPackage.LINE_EXCHANGE__PURCHASED:
				return getPurchased();
			case ModelPackage.LINE_EXCHANGE__OPENING_STOCK:
				return getOpeningStock();
			case ModelPackage.LINE_EXCHANGE__CLOSING_STOCK:
				return getClosingStock();
			case ModelPackage.LINE_EXCHANGE__SUPPLIER_ADDRESS:
				return getSupplierAddress();
			case ModelPackage.LINE_EXCHANGE__PURPOSE:
				return getPurpose();
			case ModelPackage.LINE_EXCHANGE__TREATMENT_METHOD:
				return getTreatmentMethod();
			case ModelPackage.LINE_EXCHANGE__ROUTE:
				return getRoute();
			case ModelPackage.LINE_EXCHANGE__ADVICE:
				return getAdvice();
			case ModelPackage.LINE_EXCHANGE__COMPARTMENT:
				return getCompartment();
			case ModelPackage.LINE_EXCHANGE__FLOW_ID:
				return getFlowId();
			case ModelPackage.LINE_EXCHANGE__FLOW_LOCATION:
				return getFlowLocation();
			case ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES:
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
			case ModelPackage.LINE_EXCHANGE__LOSS:
				setLoss((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__DERIVED:
				setDerived((Boolean)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__DEDUCTED:
				setDeducted((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE:
				setCertificate((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFIED:
				setCertified((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE_PERIOD:
				setCertificatePeriod((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__DISPLACES:
				setDisplaces((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__DISPLACEMENT_RATIO:
				setDisplacementRatio((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CAUSAL_SHARES:
				getCausalShares().clear();
				getCausalShares().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__RECYCLING:
				setRecycling((Recycling)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__PURCHASED:
				setPurchased((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__OPENING_STOCK:
				setOpeningStock((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__CLOSING_STOCK:
				setClosingStock((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__SUPPLIER_ADDRESS:
				setSupplierAddress((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__PURPOSE:
				setPurpose((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__TREATMENT_METHOD:
				setTreatmentMethod((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__ROUTE:
				setRoute((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__ADVICE:
				setAdvice((Advice)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__COMPARTMENT:
				setCompartment((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__FLOW_ID:
				setFlowId((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__FLOW_LOCATION:
				setFlowLocation((String)newValue);
				return;
			case ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES:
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
			case ModelPackage.LINE_EXCHANGE__LOSS:
				setLoss(LOSS_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__DERIVED:
				setDerived(DERIVED_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__DEDUCTED:
				setDeducted(DEDUCTED_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE:
				setCertificate(CERTIFICATE_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFIED:
				setCertified(CERTIFIED_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE_PERIOD:
				setCertificatePeriod(CERTIFICATE_PERIOD_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__DISPLACES:
				setDisplaces(DISPLACES_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__DISPLACEMENT_RATIO:
				setDisplacementRatio(DISPLACEMENT_RATIO_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CAUSAL_SHARES:
				getCausalShares().clear();
				return;
			case ModelPackage.LINE_EXCHANGE__RECYCLING:
				setRecycling((Recycling)null);
				return;
			case ModelPackage.LINE_EXCHANGE__PURCHASED:
				setPurchased(PURCHASED_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__OPENING_STOCK:
				setOpeningStock(OPENING_STOCK_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__CLOSING_STOCK:
				setClosingStock(CLOSING_STOCK_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__SUPPLIER_ADDRESS:
				setSupplierAddress(SUPPLIER_ADDRESS_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__PURPOSE:
				setPurpose(PURPOSE_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__TREATMENT_METHOD:
				setTreatmentMethod(TREATMENT_METHOD_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__ROUTE:
				setRoute(ROUTE_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__ADVICE:
				setAdvice((Advice)null);
				return;
			case ModelPackage.LINE_EXCHANGE__COMPARTMENT:
				setCompartment(COMPARTMENT_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__FLOW_ID:
				setFlowId(FLOW_ID_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__FLOW_LOCATION:
				setFlowLocation(FLOW_LOCATION_EDEFAULT);
				return;
			case ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES:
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
			case ModelPackage.LINE_EXCHANGE__LOSS:
				return LOSS_EDEFAULT == null ? loss != null : !LOSS_EDEFAULT.equals(loss);
			case ModelPackage.LINE_EXCHANGE__DERIVED:
				return derived != DERIVED_EDEFAULT;
			case ModelPackage.LINE_EXCHANGE__DEDUCTED:
				return DEDUCTED_EDEFAULT == null ? deducted != null : !DEDUCTED_EDEFAULT.equals(deducted);
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE:
				return CERTIFICATE_EDEFAULT == null ? certificate != null : !CERTIFICATE_EDEFAULT.equals(certificate);
			case ModelPackage.LINE_EXCHANGE__CERTIFIED:
				return CERTIFIED_EDEFAULT == null ? certified != null : !CERTIFIED_EDEFAULT.equals(certified);
			case ModelPackage.LINE_EXCHANGE__CERTIFICATE_PERIOD:
				return CERTIFICATE_PERIOD_EDEFAULT == null ? certificatePeriod != null : !CERTIFICATE_PERIOD_EDEFAULT.equals(certificatePeriod);
			case ModelPackage.LINE_EXCHANGE__DISPLACES:
				return DISPLACES_EDEFAULT == null ? displaces != null : !DISPLACES_EDEFAULT.equals(displaces);
			case ModelPackage.LINE_EXCHANGE__DISPLACEMENT_RATIO:
				return DISPLACEMENT_RATIO_EDEFAULT == null ? displacementRatio != null : !DISPLACEMENT_RATIO_EDEFAULT.equals(displacementRatio);
			case ModelPackage.LINE_EXCHANGE__CAUSAL_SHARES:
				return causalShares != null && !causalShares.isEmpty();
			case ModelPackage.LINE_EXCHANGE__RECYCLING:
				return recycling != null;
			case ModelPackage.LINE_EXCHANGE__PURCHASED:
				return PURCHASED_EDEFAULT == null ? purchased != null : !PURCHASED_EDEFAULT.equals(purchased);
			case ModelPackage.LINE_EXCHANGE__OPENING_STOCK:
				return OPENING_STOCK_EDEFAULT == null ? openingStock != null : !OPENING_STOCK_EDEFAULT.equals(openingStock);
			case ModelPackage.LINE_EXCHANGE__CLOSING_STOCK:
				return CLOSING_STOCK_EDEFAULT == null ? closingStock != null : !CLOSING_STOCK_EDEFAULT.equals(closingStock);
			case ModelPackage.LINE_EXCHANGE__SUPPLIER_ADDRESS:
				return SUPPLIER_ADDRESS_EDEFAULT == null ? supplierAddress != null : !SUPPLIER_ADDRESS_EDEFAULT.equals(supplierAddress);
			case ModelPackage.LINE_EXCHANGE__PURPOSE:
				return PURPOSE_EDEFAULT == null ? purpose != null : !PURPOSE_EDEFAULT.equals(purpose);
			case ModelPackage.LINE_EXCHANGE__TREATMENT_METHOD:
				return TREATMENT_METHOD_EDEFAULT == null ? treatmentMethod != null : !TREATMENT_METHOD_EDEFAULT.equals(treatmentMethod);
			case ModelPackage.LINE_EXCHANGE__ROUTE:
				return ROUTE_EDEFAULT == null ? route != null : !ROUTE_EDEFAULT.equals(route);
			case ModelPackage.LINE_EXCHANGE__ADVICE:
				return advice != null;
			case ModelPackage.LINE_EXCHANGE__COMPARTMENT:
				return COMPARTMENT_EDEFAULT == null ? compartment != null : !COMPARTMENT_EDEFAULT.equals(compartment);
			case ModelPackage.LINE_EXCHANGE__FLOW_ID:
				return FLOW_ID_EDEFAULT == null ? flowId != null : !FLOW_ID_EDEFAULT.equals(flowId);
			case ModelPackage.LINE_EXCHANGE__FLOW_LOCATION:
				return FLOW_LOCATION_EDEFAULT == null ? flowLocation != null : !FLOW_LOCATION_EDEFAULT.equals(flowLocation);
			case ModelPackage.LINE_EXCHANGE__PLUGIN_VALUES:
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
		result.append(" (stage: ");
		result.append(stage);
		result.append(", cutOff: ");
		result.append(cutOff);
		result.append(", cutOffReason: ");
		result.append(cutOffReason);
		result.append(", off: ");
		result.append(off);
		result.append(", loss: ");
		result.append(loss);
		result.append(", derived: ");
		result.append(derived);
		result.append(", deducted: ");
		result.append(deducted);
		result.append(", certificate: ");
		result.append(certificate);
		result.append(", certified: ");
		result.append(certified);
		result.append(", certificatePeriod: ");
		result.append(certificatePeriod);
		result.append(", displaces: ");
		result.append(displaces);
		result.append(", displacementRatio: ");
		result.append(displacementRatio);
		result.append(", causalShares: ");
		result.append(causalShares);
		result.append(", purchased: ");
		result.append(purchased);
		result.append(", openingStock: ");
		result.append(openingStock);
		result.append(", closingStock: ");
		result.append(closingStock);
		result.append(", supplierAddress: ");
		result.append(supplierAddress);
		result.append(", purpose: ");
		result.append(purpose);
		result.append(", treatmentMethod: ");
		result.append(treatmentMethod);
		result.append(", route: ");
		result.append(route);
		result.append(", compartment: ");
		result.append(compartment);
		result.append(", flowId: ");
		result.append(flowId);
		result.append(", flowLocation: ");
		result.append(flowLocation);
		result.append(')');
		return result.toString();
	}

} //LineExchangeImpl

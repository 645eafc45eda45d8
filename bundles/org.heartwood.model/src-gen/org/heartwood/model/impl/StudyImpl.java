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
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.Absence;
import org.heartwood.model.Advice;
import org.heartwood.model.Diagram;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.Parameter;
import org.heartwood.model.PinnedFactor;
import org.heartwood.model.PinnedMethod;
import org.heartwood.model.PluginValue;
import org.heartwood.model.Producer;
import org.heartwood.model.ProductDescription;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.ProductSystem;
import org.heartwood.model.ReportText;
import org.heartwood.model.Review;
import org.heartwood.model.Stage;
import org.heartwood.model.Study;
import org.heartwood.model.Variant;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getStandard <em>Standard</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getProduct <em>Product</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getDeclaredUnit <em>Declared Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getFunctionalUnit <em>Functional Unit</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getStagesLeftOut <em>Stages Left Out</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getPeriodStart <em>Period Start</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getPeriodEnd <em>Period End</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getRecyclingMethod <em>Recycling Method</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getAbsences <em>Absences</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getProducer <em>Producer</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getReport <em>Report</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getFurtherProducts <em>Further Products</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getSystem <em>System</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getVariants <em>Variants</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getPins <em>Pins</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getDiagram <em>Diagram</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getLossBasis <em>Loss Basis</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getAdvice <em>Advice</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getReview <em>Review</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getImpactMethod <em>Impact Method</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getFlowMatching <em>Flow Matching</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getPinnedMethod <em>Pinned Method</em>}</li>
 *   <li>{@link org.heartwood.model.impl.StudyImpl#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StudyImpl extends ElementImpl implements Study {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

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
	 * The default value of the '{@link #getGoal() <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGoal()
	 * @generated
	 * @ordered
	 */
	protected static final String GOAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGoal() <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGoal()
	 * @generated
	 * @ordered
	 */
	protected String goal = GOAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandard() <em>Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandard()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStandard() <em>Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandard()
	 * @generated
	 * @ordered
	 */
	protected String standard = STANDARD_EDEFAULT;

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
	 * The cached value of the '{@link #getStagesLeftOut() <em>Stages Left Out</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStagesLeftOut()
	 * @generated
	 * @ordered
	 */
	protected EList<Stage> stagesLeftOut;

	/**
	 * The default value of the '{@link #getPeriodStart() <em>Period Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriodStart()
	 * @generated
	 * @ordered
	 */
	protected static final String PERIOD_START_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriodStart() <em>Period Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriodStart()
	 * @generated
	 * @ordered
	 */
	protected String periodStart = PERIOD_START_EDEFAULT;

	/**
	 * The default value of the '{@link #getPeriodEnd() <em>Period End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriodEnd()
	 * @generated
	 * @ordered
	 */
	protected static final String PERIOD_END_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriodEnd() <em>Period End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriodEnd()
	 * @generated
	 * @ordered
	 */
	protected String periodEnd = PERIOD_END_EDEFAULT;

	/**
	 * The default value of the '{@link #getRecyclingMethod() <em>Recycling Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecyclingMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String RECYCLING_METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRecyclingMethod() <em>Recycling Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecyclingMethod()
	 * @generated
	 * @ordered
	 */
	protected String recyclingMethod = RECYCLING_METHOD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAbsences() <em>Absences</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAbsences()
	 * @generated
	 * @ordered
	 */
	protected EList<Absence> absences;

	/**
	 * The cached value of the '{@link #getProducer() <em>Producer</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProducer()
	 * @generated
	 * @ordered
	 */
	protected Producer producer;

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
	 * The cached value of the '{@link #getFurtherProducts() <em>Further Products</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFurtherProducts()
	 * @generated
	 * @ordered
	 */
	protected EList<FurtherProduct> furtherProducts;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Parameter> parameters;

	/**
	 * The cached value of the '{@link #getSystem() <em>System</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystem()
	 * @generated
	 * @ordered
	 */
	protected ProductSystem system;

	/**
	 * The cached value of the '{@link #getVariants() <em>Variants</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVariants()
	 * @generated
	 * @ordered
	 */
	protected EList<Variant> variants;

	/**
	 * The cached value of the '{@link #getPins() <em>Pins</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPins()
	 * @generated
	 * @ordered
	 */
	protected EList<PinnedFactor> pins;

	/**
	 * The cached value of the '{@link #getDiagram() <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiagram()
	 * @generated
	 * @ordered
	 */
	protected Diagram diagram;

	/**
	 * The default value of the '{@link #getLossBasis() <em>Loss Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossBasis()
	 * @generated
	 * @ordered
	 */
	protected static final String LOSS_BASIS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLossBasis() <em>Loss Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossBasis()
	 * @generated
	 * @ordered
	 */
	protected String lossBasis = LOSS_BASIS_EDEFAULT;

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
	 * The cached value of the '{@link #getReview() <em>Review</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReview()
	 * @generated
	 * @ordered
	 */
	protected Review review;

	/**
	 * The default value of the '{@link #getImpactMethod() <em>Impact Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpactMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String IMPACT_METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getImpactMethod() <em>Impact Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpactMethod()
	 * @generated
	 * @ordered
	 */
	protected String impactMethod = IMPACT_METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlowMatching() <em>Flow Matching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowMatching()
	 * @generated
	 * @ordered
	 */
	protected static final String FLOW_MATCHING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlowMatching() <em>Flow Matching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowMatching()
	 * @generated
	 * @ordered
	 */
	protected String flowMatching = FLOW_MATCHING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPinnedMethod() <em>Pinned Method</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPinnedMethod()
	 * @generated
	 * @ordered
	 */
	protected PinnedMethod pinnedMethod;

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
	protected StudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__FORMAT_VERSION, oldFormatVersion, formatVersion));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getGoal() {
		return goal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGoal(String newGoal) {
		String oldGoal = goal;
		goal = newGoal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__GOAL, oldGoal, goal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandard() {
		return standard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandard(String newStandard) {
		String oldStandard = standard;
		standard = newStandard;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__STANDARD, oldStandard, standard));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PRODUCT, oldProduct, product));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__DECLARED_UNIT, oldDeclaredUnit, declaredUnit));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__FUNCTIONAL_UNIT, oldFunctionalUnit, functionalUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Stage> getStagesLeftOut() {
		if (stagesLeftOut == null) {
			stagesLeftOut = new EDataTypeUniqueEList<Stage>(Stage.class, this, ModelPackage.STUDY__STAGES_LEFT_OUT);
		}
		return stagesLeftOut;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPeriodStart() {
		return periodStart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPeriodStart(String newPeriodStart) {
		String oldPeriodStart = periodStart;
		periodStart = newPeriodStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PERIOD_START, oldPeriodStart, periodStart));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPeriodEnd() {
		return periodEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPeriodEnd(String newPeriodEnd) {
		String oldPeriodEnd = periodEnd;
		periodEnd = newPeriodEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PERIOD_END, oldPeriodEnd, periodEnd));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRecyclingMethod() {
		return recyclingMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRecyclingMethod(String newRecyclingMethod) {
		String oldRecyclingMethod = recyclingMethod;
		recyclingMethod = newRecyclingMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__RECYCLING_METHOD, oldRecyclingMethod, recyclingMethod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Absence> getAbsences() {
		if (absences == null) {
			absences = new EObjectContainmentEList<Absence>(Absence.class, this, ModelPackage.STUDY__ABSENCES);
		}
		return absences;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Producer getProducer() {
		return producer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetProducer(Producer newProducer, NotificationChain msgs) {
		Producer oldProducer = producer;
		producer = newProducer;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PRODUCER, oldProducer, newProducer);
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
	public void setProducer(Producer newProducer) {
		if (newProducer != producer) {
			NotificationChain msgs = null;
			if (producer != null)
				msgs = ((InternalEObject)producer).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__PRODUCER, null, msgs);
			if (newProducer != null)
				msgs = ((InternalEObject)newProducer).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__PRODUCER, null, msgs);
			msgs = basicSetProducer(newProducer, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PRODUCER, newProducer, newProducer));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__DESCRIPTION, oldDescription, newDescription);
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
				msgs = ((InternalEObject)description).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__DESCRIPTION, null, msgs);
			if (newDescription != null)
				msgs = ((InternalEObject)newDescription).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__DESCRIPTION, null, msgs);
			msgs = basicSetDescription(newDescription, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__DESCRIPTION, newDescription, newDescription));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__REPORT, oldReport, newReport);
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
				msgs = ((InternalEObject)report).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__REPORT, null, msgs);
			if (newReport != null)
				msgs = ((InternalEObject)newReport).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__REPORT, null, msgs);
			msgs = basicSetReport(newReport, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__REPORT, newReport, newReport));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<FurtherProduct> getFurtherProducts() {
		if (furtherProducts == null) {
			furtherProducts = new EObjectContainmentEList<FurtherProduct>(FurtherProduct.class, this, ModelPackage.STUDY__FURTHER_PRODUCTS);
		}
		return furtherProducts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Parameter> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Parameter>(Parameter.class, this, ModelPackage.STUDY__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductSystem getSystem() {
		return system;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSystem(ProductSystem newSystem, NotificationChain msgs) {
		ProductSystem oldSystem = system;
		system = newSystem;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__SYSTEM, oldSystem, newSystem);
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
	public void setSystem(ProductSystem newSystem) {
		if (newSystem != system) {
			NotificationChain msgs = null;
			if (system != null)
				msgs = ((InternalEObject)system).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__SYSTEM, null, msgs);
			if (newSystem != null)
				msgs = ((InternalEObject)newSystem).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__SYSTEM, null, msgs);
			msgs = basicSetSystem(newSystem, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__SYSTEM, newSystem, newSystem));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Variant> getVariants() {
		if (variants == null) {
			variants = new EObjectContainmentEList<Variant>(Variant.class, this, ModelPackage.STUDY__VARIANTS);
		}
		return variants;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PinnedFactor> getPins() {
		if (pins == null) {
			pins = new EObjectContainmentEList<PinnedFactor>(PinnedFactor.class, this, ModelPackage.STUDY__PINS);
		}
		return pins;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Diagram getDiagram() {
		return diagram;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDiagram(Diagram newDiagram, NotificationChain msgs) {
		Diagram oldDiagram = diagram;
		diagram = newDiagram;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__DIAGRAM, oldDiagram, newDiagram);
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
	public void setDiagram(Diagram newDiagram) {
		if (newDiagram != diagram) {
			NotificationChain msgs = null;
			if (diagram != null)
				msgs = ((InternalEObject)diagram).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__DIAGRAM, null, msgs);
			if (newDiagram != null)
				msgs = ((InternalEObject)newDiagram).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__DIAGRAM, null, msgs);
			msgs = basicSetDiagram(newDiagram, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__DIAGRAM, newDiagram, newDiagram));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLossBasis() {
		return lossBasis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLossBasis(String newLossBasis) {
		String oldLossBasis = lossBasis;
		lossBasis = newLossBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__LOSS_BASIS, oldLossBasis, lossBasis));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__ADVICE, oldAdvice, newAdvice);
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
				msgs = ((InternalEObject)advice).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__ADVICE, null, msgs);
			if (newAdvice != null)
				msgs = ((InternalEObject)newAdvice).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__ADVICE, null, msgs);
			msgs = basicSetAdvice(newAdvice, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__ADVICE, newAdvice, newAdvice));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Review getReview() {
		return review;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetReview(Review newReview, NotificationChain msgs) {
		Review oldReview = review;
		review = newReview;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__REVIEW, oldReview, newReview);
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
	public void setReview(Review newReview) {
		if (newReview != review) {
			NotificationChain msgs = null;
			if (review != null)
				msgs = ((InternalEObject)review).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__REVIEW, null, msgs);
			if (newReview != null)
				msgs = ((InternalEObject)newReview).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__REVIEW, null, msgs);
			msgs = basicSetReview(newReview, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__REVIEW, newReview, newReview));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getImpactMethod() {
		return impactMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setImpactMethod(String newImpactMethod) {
		String oldImpactMethod = impactMethod;
		impactMethod = newImpactMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__IMPACT_METHOD, oldImpactMethod, impactMethod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFlowMatching() {
		return flowMatching;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlowMatching(String newFlowMatching) {
		String oldFlowMatching = flowMatching;
		flowMatching = newFlowMatching;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__FLOW_MATCHING, oldFlowMatching, flowMatching));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedMethod getPinnedMethod() {
		return pinnedMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPinnedMethod(PinnedMethod newPinnedMethod, NotificationChain msgs) {
		PinnedMethod oldPinnedMethod = pinnedMethod;
		pinnedMethod = newPinnedMethod;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PINNED_METHOD, oldPinnedMethod, newPinnedMethod);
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
	public void setPinnedMethod(PinnedMethod newPinnedMethod) {
		if (newPinnedMethod != pinnedMethod) {
			NotificationChain msgs = null;
			if (pinnedMethod != null)
				msgs = ((InternalEObject)pinnedMethod).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__PINNED_METHOD, null, msgs);
			if (newPinnedMethod != null)
				msgs = ((InternalEObject)newPinnedMethod).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.STUDY__PINNED_METHOD, null, msgs);
			msgs = basicSetPinnedMethod(newPinnedMethod, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.STUDY__PINNED_METHOD, newPinnedMethod, newPinnedMethod));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getPluginValues() {
		if (pluginValues == null) {
			pluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.STUDY__PLUGIN_VALUES);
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
			case ModelPackage.STUDY__ABSENCES:
				return ((InternalEList<?>)getAbsences()).basicRemove(otherEnd, msgs);
			case ModelPackage.STUDY__PRODUCER:
				return basicSetProducer(null, msgs);
			case ModelPackage.STUDY__DESCRIPTION:
				return basicSetDescription(null, msgs);
			case ModelPackage.STUDY__REPORT:
				return basicSetReport(null, msgs);
			case ModelPackage.STUDY__FURTHER_PRODUCTS:
				return ((InternalEList<?>)getFurtherProducts()).basicRemove(otherEnd, msgs);
			case ModelPackage.STUDY__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case ModelPackage.STUDY__SYSTEM:
				return basicSetSystem(null, msgs);
			case ModelPackage.STUDY__VARIANTS:
				return ((InternalEList<?>)getVariants()).basicRemove(otherEnd, msgs);
			case ModelPackage.STUDY__PINS:
				return ((InternalEList<?>)getPins()).basicRemove(otherEnd, msgs);
			case ModelPackage.STUDY__DIAGRAM:
				return basicSetDiagram(null, msgs);
			case ModelPackage.STUDY__ADVICE:
				return basicSetAdvice(null, msgs);
			case ModelPackage.STUDY__REVIEW:
				return basicSetReview(null, msgs);
			case ModelPackage.STUDY__PINNED_METHOD:
				return basicSetPinnedMethod(null, msgs);
			case ModelPackage.STUDY__PLUGIN_VALUES:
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
			case ModelPackage.STUDY__FORMAT_VERSION:
				return getFormatVersion();
			case ModelPackage.STUDY__NAME:
				return getName();
			case ModelPackage.STUDY__GOAL:
				return getGoal();
			case ModelPackage.STUDY__STANDARD:
				return getStandard();
			case ModelPackage.STUDY__PRODUCT:
				return getProduct();
			case ModelPackage.STUDY__DECLARED_UNIT:
				return getDeclaredUnit();
			case ModelPackage.STUDY__FUNCTIONAL_UNIT:
				return getFunctionalUnit();
			case ModelPackage.STUDY__STAGES_LEFT_OUT:
				return getStagesLeftOut();
			case ModelPackage.STUDY__PERIOD_START:
				return getPeriodStart();
			case ModelPackage.STUDY__PERIOD_END:
				return getPeriodEnd();
			case ModelPackage.STUDY__RECYCLING_METHOD:
				return getRecyclingMethod();
			case ModelPackage.STUDY__ABSENCES:
				return getAbsences();
			case ModelPackage.STUDY__PRODUCER:
				return getProducer();
			case ModelPackage.STUDY__DESCRIPTION:
				return getDescription();
			case ModelPackage.STUDY__REPORT:
				return getReport();
			case ModelPackage.STUDY__FURTHER_PRODUCTS:
				return getFurtherProducts();
			case ModelPackage.STUDY__PARAMETERS:
				return getParameters();
			case ModelPackage.STUDY__SYSTEM:
				return getSystem();
			case ModelPackage.STUDY__VARIANTS:
				return getVariants();
			case ModelPackage.STUDY__PINS:
				return getPins();
			case ModelPackage.STUDY__DIAGRAM:
				return getDiagram();
			case ModelPackage.STUDY__LOSS_BASIS:
				return getLossBasis();
			case ModelPackage.STUDY__ADVICE:
				return getAdvice();
			case ModelPackage.STUDY__REVIEW:
				return getReview();
			case ModelPackage.STUDY__IMPACT_METHOD:
				return getImpactMethod();
			case ModelPackage.STUDY__FLOW_MATCHING:
				return getFlowMatching();
			case ModelPackage.STUDY__PINNED_METHOD:
				return getPinnedMethod();
			case ModelPackage.STUDY__PLUGIN_VALUES:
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
			case ModelPackage.STUDY__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case ModelPackage.STUDY__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.STUDY__GOAL:
				setGoal((String)newValue);
				return;
			case ModelPackage.STUDY__STANDARD:
				setStandard((String)newValue);
				return;
			case ModelPackage.STUDY__PRODUCT:
				setProduct((ProductExchange)newValue);
				return;
			case ModelPackage.STUDY__DECLARED_UNIT:
				setDeclaredUnit((String)newValue);
				return;
			case ModelPackage.STUDY__FUNCTIONAL_UNIT:
				setFunctionalUnit((String)newValue);
				return;
			case ModelPackage.STUDY__STAGES_LEFT_OUT:
				getStagesLeftOut().clear();
				getStagesLeftOut().addAll((Collection<? extends Stage>)newValue);
				return;
			case ModelPackage.STUDY__PERIOD_START:
				setPeriodStart((String)newValue);
				return;
			case ModelPackage.STUDY__PERIOD_END:
				setPeriodEnd((String)newValue);
				return;
			case ModelPackage.STUDY__RECYCLING_METHOD:
				setRecyclingMethod((String)newValue);
				return;
			case ModelPackage.STUDY__ABSENCES:
				getAbsences().clear();
				getAbsences().addAll((Collection<? extends Absence>)newValue);
				return;
			case ModelPackage.STUDY__PRODUCER:
				setProducer((Producer)newValue);
				return;
			case ModelPackage.STUDY__DESCRIPTION:
				setDescription((ProductDescription)newValue);
				return;
			case ModelPackage.STUDY__REPORT:
				setReport((ReportText)newValue);
				return;
			case ModelPackage.STUDY__FURTHER_PRODUCTS:
				getFurtherProducts().clear();
				getFurtherProducts().addAll((Collection<? extends FurtherProduct>)newValue);
				return;
			case ModelPackage.STUDY__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Parameter>)newValue);
				return;
			case ModelPackage.STUDY__SYSTEM:
				setSystem((ProductSystem)newValue);
				return;
			case ModelPackage.STUDY__VARIANTS:
				getVariants().clear();
				getVariants().addAll((Collection<? extends Variant>)newValue);
				return;
			case ModelPackage.STUDY__PINS:
				getPins().clear();
				getPins().addAll((Collection<? extends PinnedFactor>)newValue);
				return;
			case ModelPackage.STUDY__DIAGRAM:
				setDiagram((Diagram)newValue);
				return;
			case ModelPackage.STUDY__LOSS_BASIS:
				setLossBasis((String)newValue);
				return;
			case ModelPackage.STUDY__ADVICE:
				setAdvice((Advice)newValue);
				return;
			case ModelPackage.STUDY__REVIEW:
				setReview((Review)newValue);
				return;
			case ModelPackage.STUDY__IMPACT_METHOD:
				setImpactMethod((String)newValue);
				return;
			case ModelPackage.STUDY__FLOW_MATCHING:
				setFlowMatching((String)newValue);
				return;
			case ModelPackage.STUDY__PINNED_METHOD:
				setPinnedMethod((PinnedMethod)newValue);
				return;
			case ModelPackage.STUDY__PLUGIN_VALUES:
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
			case ModelPackage.STUDY__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case ModelPackage.STUDY__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.STUDY__GOAL:
				setGoal(GOAL_EDEFAULT);
				return;
			case ModelPackage.STUDY__STANDARD:
				setStandard(STANDARD_EDEFAULT);
				return;
			case ModelPackage.STUDY__PRODUCT:
				setProduct((ProductExchange)null);
				return;
			case ModelPackage.STUDY__DECLARED_UNIT:
				setDeclaredUnit(DECLARED_UNIT_EDEFAULT);
				return;
			case ModelPackage.STUDY__FUNCTIONAL_UNIT:
				setFunctionalUnit(FUNCTIONAL_UNIT_EDEFAULT);
				return;
			case ModelPackage.STUDY__STAGES_LEFT_OUT:
				getStagesLeftOut().clear();
				return;
			case ModelPackage.STUDY__PERIOD_START:
				setPeriodStart(PERIOD_START_EDEFAULT);
				return;
			case ModelPackage.STUDY__PERIOD_END:
				setPeriodEnd(PERIOD_END_EDEFAULT);
				return;
			case ModelPackage.STUDY__RECYCLING_METHOD:
				setRecyclingMethod(RECYCLING_METHOD_EDEFAULT);
				return;
			case ModelPackage.STUDY__ABSENCES:
				getAbsences().clear();
				return;
			case ModelPackage.STUDY__PRODUCER:
				setProducer((Producer)null);
				return;
			case ModelPackage.STUDY__DESCRIPTION:
				setDescription((ProductDescription)null);
				return;
			case ModelPackage.STUDY__REPORT:
				setReport((ReportText)null);
				return;
			case ModelPackage.STUDY__FURTHER_PRODUCTS:
				getFurtherProducts().clear();
				return;
			case ModelPackage.STUDY__PARAMETERS:
				getParameters().clear();
				return;
			case ModelPackage.STUDY__SYSTEM:
				setSystem((ProductSystem)null);
				return;
			case ModelPackage.STUDY__VARIANTS:
				getVariants().clear();
				return;
			case ModelPackage.STUDY__PINS:
				getPins().clear();
				return;
			case ModelPackage.STUDY__DIAGRAM:
				setDiagram((Diagram)null);
				return;
			case ModelPackage.STUDY__LOSS_BASIS:
				setLossBasis(LOSS_BASIS_EDEFAULT);
				return;
			case ModelPackage.STUDY__ADVICE:
				setAdvice((Advice)null);
				return;
			case ModelPackage.STUDY__REVIEW:
				setReview((Review)null);
				return;
			case ModelPackage.STUDY__IMPACT_METHOD:
				setImpactMethod(IMPACT_METHOD_EDEFAULT);
				return;
			case ModelPackage.STUDY__FLOW_MATCHING:
				setFlowMatching(FLOW_MATCHING_EDEFAULT);
				return;
			case ModelPackage.STUDY__PINNED_METHOD:
				setPinnedMethod((PinnedMethod)null);
				return;
			case ModelPackage.STUDY__PLUGIN_VALUES:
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
			case ModelPackage.STUDY__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case ModelPackage.STUDY__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.STUDY__GOAL:
				return GOAL_EDEFAULT == null ? goal != null : !GOAL_EDEFAULT.equals(goal);
			case ModelPackage.STUDY__STANDARD:
				return STANDARD_EDEFAULT == null ? standard != null : !STANDARD_EDEFAULT.equals(standard);
			case ModelPackage.STUDY__PRODUCT:
				return product != null;
			case ModelPackage.STUDY__DECLARED_UNIT:
				return DECLARED_UNIT_EDEFAULT == null ? declaredUnit != null : !DECLARED_UNIT_EDEFAULT.equals(declaredUnit);
			case ModelPackage.STUDY__FUNCTIONAL_UNIT:
				return FUNCTIONAL_UNIT_EDEFAULT == null ? functionalUnit != null : !FUNCTIONAL_UNIT_EDEFAULT.equals(functionalUnit);
			case ModelPackage.STUDY__STAGES_LEFT_OUT:
				return stagesLeftOut != null && !stagesLeftOut.isEmpty();
			case ModelPackage.STUDY__PERIOD_START:
				return PERIOD_START_EDEFAULT == null ? periodStart != null : !PERIOD_START_EDEFAULT.equals(periodStart);
			case ModelPackage.STUDY__PERIOD_END:
				return PERIOD_END_EDEFAULT == null ? periodEnd != null : !PERIOD_END_EDEFAULT.equals(periodEnd);
			case ModelPackage.STUDY__RECYCLING_METHOD:
				return RECYCLING_METHOD_EDEFAULT == null ? recyclingMethod != null : !RECYCLING_METHOD_EDEFAULT.equals(recyclingMethod);
			case ModelPackage.STUDY__ABSENCES:
				return absences != null && !absences.isEmpty();
			case ModelPackage.STUDY__PRODUCER:
				return producer != null;
			case ModelPackage.STUDY__DESCRIPTION:
				return description != null;
			case ModelPackage.STUDY__REPORT:
				return report != null;
			case ModelPackage.STUDY__FURTHER_PRODUCTS:
				return furtherProducts != null && !furtherProducts.isEmpty();
			case ModelPackage.STUDY__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case ModelPackage.STUDY__SYSTEM:
				return system != null;
			case ModelPackage.STUDY__VARIANTS:
				return variants != null && !variants.isEmpty();
			case ModelPackage.STUDY__PINS:
				return pins != null && !pins.isEmpty();
			case ModelPackage.STUDY__DIAGRAM:
				return diagram != null;
			case ModelPackage.STUDY__LOSS_BASIS:
				return LOSS_BASIS_EDEFAULT == null ? lossBasis != null : !LOSS_BASIS_EDEFAULT.equals(lossBasis);
			case ModelPackage.STUDY__ADVICE:
				return advice != null;
			case ModelPackage.STUDY__REVIEW:
				return review != null;
			case ModelPackage.STUDY__IMPACT_METHOD:
				return IMPACT_METHOD_EDEFAULT == null ? impactMethod != null : !IMPACT_METHOD_EDEFAULT.equals(impactMethod);
			case ModelPackage.STUDY__FLOW_MATCHING:
				return FLOW_MATCHING_EDEFAULT == null ? flowMatching != null : !FLOW_MATCHING_EDEFAULT.equals(flowMatching);
			case ModelPackage.STUDY__PINNED_METHOD:
				return pinnedMethod != null;
			case ModelPackage.STUDY__PLUGIN_VALUES:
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
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", name: ");
		result.append(name);
		result.append(", goal: ");
		result.append(goal);
		result.append(", standard: ");
		result.append(standard);
		result.append(", declaredUnit: ");
		result.append(declaredUnit);
		result.append(", functionalUnit: ");
		result.append(functionalUnit);
		result.append(", stagesLeftOut: ");
		result.append(stagesLeftOut);
		result.append(", periodStart: ");
		result.append(periodStart);
		result.append(", periodEnd: ");
		result.append(periodEnd);
		result.append(", recyclingMethod: ");
		result.append(recyclingMethod);
		result.append(", lossBasis: ");
		result.append(lossBasis);
		result.append(", impactMethod: ");
		result.append(impactMethod);
		result.append(", flowMatching: ");
		result.append(flowMatching);
		result.append(')');
		return result.toString();
	}

} //StudyImpl

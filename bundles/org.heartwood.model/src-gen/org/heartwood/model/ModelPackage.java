/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.heartwood.model.ModelFactory
 * @model kind="package"
 * @generated
 */
public interface ModelPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:heartwood:study";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "hw";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ModelPackage eINSTANCE = org.heartwood.model.impl.ModelPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ElementImpl <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ElementImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getElement()
	 * @generated
	 */
	int ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__ID = 0;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__NOTE = 1;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__PROPERTIES = 2;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PropertyImpl <em>Property</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PropertyImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProperty()
	 * @generated
	 */
	int PROPERTY = 1;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPERTY__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPERTY__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Property</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPERTY_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Property</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROPERTY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.StudyImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 2;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FORMAT_VERSION = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NAME = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Goal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__GOAL = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__STANDARD = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PRODUCT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Declared Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DECLARED_UNIT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Functional Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FUNCTIONAL_UNIT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Stages Left Out</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__STAGES_LEFT_OUT = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Period Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PERIOD_START = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Period End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PERIOD_END = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Recycling Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__RECYCLING_METHOD = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Absences</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ABSENCES = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Producer</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PRODUCER = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DESCRIPTION = ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Report</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__REPORT = ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Further Products</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FURTHER_PRODUCTS = ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PARAMETERS = ELEMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>System</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SYSTEM = ELEMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Variants</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__VARIANTS = ELEMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Pins</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PINS = ELEMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DIAGRAM = ELEMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Loss Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__LOSS_BASIS = ELEMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ADVICE = ELEMENT_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Review</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__REVIEW = ELEMENT_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Impact Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__IMPACT_METHOD = ELEMENT_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Flow Matching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FLOW_MATCHING = ELEMENT_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Pinned Method</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PINNED_METHOD = ELEMENT_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PLUGIN_VALUES = ELEMENT_FEATURE_COUNT + 27;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 28;

	/**
	 * The number of operations of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FurtherProductImpl <em>Further Product</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FurtherProductImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFurtherProduct()
	 * @generated
	 */
	int FURTHER_PRODUCT = 3;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__PRODUCT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Declared Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__DECLARED_UNIT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Functional Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__FUNCTIONAL_UNIT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__DESCRIPTION = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Report</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT__REPORT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Further Product</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Further Product</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FURTHER_PRODUCT_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.AbsenceImpl <em>Absence</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.AbsenceImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getAbsence()
	 * @generated
	 */
	int ABSENCE = 4;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ABSENCE__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ABSENCE__REASON = 1;

	/**
	 * The number of structural features of the '<em>Absence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ABSENCE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Absence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ABSENCE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProducerImpl <em>Producer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProducerImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProducer()
	 * @generated
	 */
	int PRODUCER = 5;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__ADDRESS = 1;

	/**
	 * The feature id for the '<em><b>Site</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__SITE = 2;

	/**
	 * The feature id for the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__REGION = 3;

	/**
	 * The feature id for the '<em><b>Contact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__CONTACT = 4;

	/**
	 * The feature id for the '<em><b>Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__PROFILE = 5;

	/**
	 * The feature id for the '<em><b>Credit Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__CREDIT_CODE = 6;

	/**
	 * The feature id for the '<em><b>Representative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__REPRESENTATIVE = 7;

	/**
	 * The feature id for the '<em><b>Phone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__PHONE = 8;

	/**
	 * The feature id for the '<em><b>Logo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER__LOGO = 9;

	/**
	 * The number of structural features of the '<em>Producer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER_FEATURE_COUNT = 10;

	/**
	 * The number of operations of the '<em>Producer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCER_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProductDescriptionImpl <em>Product Description</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProductDescriptionImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProductDescription()
	 * @generated
	 */
	int PRODUCT_DESCRIPTION = 6;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__MODEL = 0;

	/**
	 * The feature id for the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__SPECIFICATION = 1;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__MATERIALS = 2;

	/**
	 * The feature id for the '<em><b>Function</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__FUNCTION = 3;

	/**
	 * The feature id for the '<em><b>Introduction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__INTRODUCTION = 4;

	/**
	 * The feature id for the '<em><b>Technology</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__TECHNOLOGY = 5;

	/**
	 * The feature id for the '<em><b>Product Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__PRODUCT_STANDARD = 6;

	/**
	 * The feature id for the '<em><b>Performance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__PERFORMANCE = 7;

	/**
	 * The feature id for the '<em><b>Fossil Carbon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__FOSSIL_CARBON = 8;

	/**
	 * The feature id for the '<em><b>Production Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__PRODUCTION_START = 9;

	/**
	 * The feature id for the '<em><b>Picture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__PICTURE = 10;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION__PLUGIN_VALUES = 11;

	/**
	 * The number of structural features of the '<em>Product Description</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION_FEATURE_COUNT = 12;

	/**
	 * The number of operations of the '<em>Product Description</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_DESCRIPTION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ReportTextImpl <em>Report Text</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ReportTextImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getReportText()
	 * @generated
	 */
	int REPORT_TEXT = 7;

	/**
	 * The feature id for the '<em><b>Report Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__REPORT_NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Issuer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__ISSUER = 1;

	/**
	 * The feature id for the '<em><b>Author</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__AUTHOR = 2;

	/**
	 * The feature id for the '<em><b>Reviewer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__REVIEWER = 3;

	/**
	 * The feature id for the '<em><b>Approver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__APPROVER = 4;

	/**
	 * The feature id for the '<em><b>Report Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__REPORT_DATE = 5;

	/**
	 * The feature id for the '<em><b>Web Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__WEB_ADDRESS = 6;

	/**
	 * The feature id for the '<em><b>Data Collection</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__DATA_COLLECTION = 7;

	/**
	 * The feature id for the '<em><b>Allocation Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__ALLOCATION_REASON = 8;

	/**
	 * The feature id for the '<em><b>Use Scenario</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__USE_SCENARIO = 9;

	/**
	 * The feature id for the '<em><b>Comparison</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__COMPARISON = 10;

	/**
	 * The feature id for the '<em><b>Conclusions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__CONCLUSIONS = 11;

	/**
	 * The feature id for the '<em><b>Assumptions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__ASSUMPTIONS = 12;

	/**
	 * The feature id for the '<em><b>Recommendations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__RECOMMENDATIONS = 13;

	/**
	 * The feature id for the '<em><b>Additional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__ADDITIONAL = 14;

	/**
	 * The feature id for the '<em><b>Cut Off Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__CUT_OFF_RULE = 15;

	/**
	 * The feature id for the '<em><b>Data Quality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__DATA_QUALITY = 16;

	/**
	 * The feature id for the '<em><b>Factor Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__FACTOR_REASON = 17;

	/**
	 * The feature id for the '<em><b>Client Suppliers</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__CLIENT_SUPPLIERS = 18;

	/**
	 * The feature id for the '<em><b>Client Recipe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__CLIENT_RECIPE = 19;

	/**
	 * The feature id for the '<em><b>Client Output</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT__CLIENT_OUTPUT = 20;

	/**
	 * The number of structural features of the '<em>Report Text</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT_FEATURE_COUNT = 21;

	/**
	 * The number of operations of the '<em>Report Text</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_TEXT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.AdviceImpl <em>Advice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.AdviceImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getAdvice()
	 * @generated
	 */
	int ADVICE = 8;

	/**
	 * The feature id for the '<em><b>Wording</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADVICE__WORDING = 0;

	/**
	 * The feature id for the '<em><b>Dropped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADVICE__DROPPED = 1;

	/**
	 * The number of structural features of the '<em>Advice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADVICE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Advice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADVICE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ParameterImpl <em>Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ParameterImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getParameter()
	 * @generated
	 */
	int PARAMETER = 9;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__AMOUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Scope</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__SCOPE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProductSystemImpl <em>Product System</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProductSystemImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProductSystem()
	 * @generated
	 */
	int PRODUCT_SYSTEM = 10;

	/**
	 * The feature id for the '<em><b>Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_SYSTEM__FLOWS = 0;

	/**
	 * The feature id for the '<em><b>Processes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_SYSTEM__PROCESSES = 1;

	/**
	 * The feature id for the '<em><b>Groups</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_SYSTEM__GROUPS = 2;

	/**
	 * The number of structural features of the '<em>Product System</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_SYSTEM_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Product System</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_SYSTEM_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProcessGroupImpl <em>Process Group</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProcessGroupImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProcessGroup()
	 * @generated
	 */
	int PROCESS_GROUP = 11;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Folded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__FOLDED = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Groups</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP__GROUPS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Process Group</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Process Group</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCESS_GROUP_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.UnitProcessImpl <em>Unit Process</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.UnitProcessImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getUnitProcess()
	 * @generated
	 */
	int UNIT_PROCESS = 12;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__STAGE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Allocation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__ALLOCATION = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__CUT_OFF = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__CUT_OFF_REASON = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__OFF = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Outputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__OUTPUTS = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Lines</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__LINES = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__ROLE = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Group</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__GROUP = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__READINGS = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS__PLUGIN_VALUES = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The number of structural features of the '<em>Unit Process</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The number of operations of the '<em>Unit Process</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_PROCESS_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ReadingImpl <em>Reading</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ReadingImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getReading()
	 * @generated
	 */
	int READING = 13;

	/**
	 * The feature id for the '<em><b>Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__RULE = 0;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__AMOUNT = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Meter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__METER = 3;

	/**
	 * The number of structural features of the '<em>Reading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Reading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FlowValuesImpl <em>Flow Values</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FlowValuesImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFlowValues()
	 * @generated
	 */
	int FLOW_VALUES = 14;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__NAME = 0;

	/**
	 * The feature id for the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__DENSITY = 1;

	/**
	 * The feature id for the '<em><b>Unit Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__UNIT_MASS = 2;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__PRICE = 3;

	/**
	 * The feature id for the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__MOISTURE = 4;

	/**
	 * The feature id for the '<em><b>Moisture Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__MOISTURE_BASIS = 5;

	/**
	 * The feature id for the '<em><b>Carbon Fraction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__CARBON_FRACTION = 6;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__CODE = 7;

	/**
	 * The feature id for the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__SPECIFICATION = 8;

	/**
	 * The feature id for the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__MATERIAL = 9;

	/**
	 * The feature id for the '<em><b>Confirmed Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__CONFIRMED_MASS = 10;

	/**
	 * The feature id for the '<em><b>Density Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__DENSITY_SOURCE = 11;

	/**
	 * The feature id for the '<em><b>Shared Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES__SHARED_PLUGIN_VALUES = 12;

	/**
	 * The number of structural features of the '<em>Flow Values</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES_FEATURE_COUNT = 13;

	/**
	 * The number of operations of the '<em>Flow Values</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_VALUES_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FlowImpl <em>Flow</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FlowImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFlow()
	 * @generated
	 */
	int FLOW = 15;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__DENSITY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Unit Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__UNIT_MASS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__PRICE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__MOISTURE = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Moisture Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__MOISTURE_BASIS = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Carbon Fraction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__CARBON_FRACTION = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__CODE = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__SPECIFICATION = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__MATERIAL = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Confirmed Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__CONFIRMED_MASS = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Density Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__DENSITY_SOURCE = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Shared Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__SHARED_PLUGIN_VALUES = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__KIND = ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__UNIT = ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Supplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__SUPPLIER = ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__FACTOR = ELEMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW__LEGS = ELEMENT_FEATURE_COUNT + 17;

	/**
	 * The number of structural features of the '<em>Flow</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 18;

	/**
	 * The number of operations of the '<em>Flow</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOW_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.AmountImpl <em>Amount</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.AmountImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getAmount()
	 * @generated
	 */
	int AMOUNT = 16;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__VALUE = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Months</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__MONTHS = 2;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__ORIGIN = 3;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__SOURCE = 4;

	/**
	 * The feature id for the '<em><b>Supplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__SUPPLIER = 5;

	/**
	 * The feature id for the '<em><b>Uncertainty</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__UNCERTAINTY = 6;

	/**
	 * The feature id for the '<em><b>Evidence</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__EVIDENCE = 7;

	/**
	 * The feature id for the '<em><b>Record Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__RECORD_PERIOD = 8;

	/**
	 * The feature id for the '<em><b>Record Owner</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT__RECORD_OWNER = 9;

	/**
	 * The number of structural features of the '<em>Amount</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT_FEATURE_COUNT = 10;

	/**
	 * The number of operations of the '<em>Amount</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMOUNT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.UncertaintyImpl <em>Uncertainty</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.UncertaintyImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getUncertainty()
	 * @generated
	 */
	int UNCERTAINTY = 17;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__DISTRIBUTION = 0;

	/**
	 * The feature id for the '<em><b>Gsd</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__GSD = 1;

	/**
	 * The feature id for the '<em><b>Sd</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__SD = 2;

	/**
	 * The feature id for the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__MIN = 3;

	/**
	 * The feature id for the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__MAX = 4;

	/**
	 * The feature id for the '<em><b>About Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY__ABOUT_MEAN = 5;

	/**
	 * The number of structural features of the '<em>Uncertainty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Uncertainty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAINTY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.EvidenceImpl <em>Evidence</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.EvidenceImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getEvidence()
	 * @generated
	 */
	int EVIDENCE = 18;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Sha256</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__SHA256 = 1;

	/**
	 * The number of structural features of the '<em>Evidence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Evidence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FactorChoiceImpl <em>Factor Choice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FactorChoiceImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFactorChoice()
	 * @generated
	 */
	int FACTOR_CHOICE = 19;

	/**
	 * The feature id for the '<em><b>Request</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__REQUEST = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Uncertainty</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__UNCERTAINTY = 2;

	/**
	 * The feature id for the '<em><b>Proxy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__PROXY = 3;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__KIND = 4;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__SOURCE = 5;

	/**
	 * The feature id for the '<em><b>Year</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__YEAR = 6;

	/**
	 * The feature id for the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__REGION = 7;

	/**
	 * The feature id for the '<em><b>Boundary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__BOUNDARY = 8;

	/**
	 * The feature id for the '<em><b>Gwp</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__GWP = 9;

	/**
	 * The feature id for the '<em><b>Biogenic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__BIOGENIC = 10;

	/**
	 * The feature id for the '<em><b>Vehicle Assumed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE__VEHICLE_ASSUMED = 11;

	/**
	 * The number of structural features of the '<em>Factor Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE_FEATURE_COUNT = 12;

	/**
	 * The number of operations of the '<em>Factor Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_CHOICE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.RecyclingImpl <em>Recycling</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.RecyclingImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getRecycling()
	 * @generated
	 */
	int RECYCLING = 20;

	/**
	 * The feature id for the '<em><b>Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__CONTENT = 0;

	/**
	 * The feature id for the '<em><b>Recycled Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__RECYCLED_FACTOR = 1;

	/**
	 * The feature id for the '<em><b>Recycled Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__RECYCLED_SHARE = 2;

	/**
	 * The feature id for the '<em><b>Recycling Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__RECYCLING_FACTOR = 3;

	/**
	 * The feature id for the '<em><b>Displaced Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__DISPLACED_FACTOR = 4;

	/**
	 * The feature id for the '<em><b>Recovery Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__RECOVERY_SHARE = 5;

	/**
	 * The feature id for the '<em><b>Recovery Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__RECOVERY_FACTOR = 6;

	/**
	 * The feature id for the '<em><b>Heating Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__HEATING_VALUE = 7;

	/**
	 * The feature id for the '<em><b>Heat Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__HEAT_EFFICIENCY = 8;

	/**
	 * The feature id for the '<em><b>Heat Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__HEAT_FACTOR = 9;

	/**
	 * The feature id for the '<em><b>Power Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__POWER_EFFICIENCY = 10;

	/**
	 * The feature id for the '<em><b>Power Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__POWER_FACTOR = 11;

	/**
	 * The feature id for the '<em><b>Disposal Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__DISPOSAL_FACTOR = 12;

	/**
	 * The feature id for the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__MATERIAL = 13;

	/**
	 * The feature id for the '<em><b>Material Allocation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__MATERIAL_ALLOCATION = 14;

	/**
	 * The feature id for the '<em><b>Energy Allocation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__ENERGY_ALLOCATION = 15;

	/**
	 * The feature id for the '<em><b>Quality In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__QUALITY_IN = 16;

	/**
	 * The feature id for the '<em><b>Quality Out</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING__QUALITY_OUT = 17;

	/**
	 * The number of structural features of the '<em>Recycling</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING_FEATURE_COUNT = 18;

	/**
	 * The number of operations of the '<em>Recycling</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECYCLING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DataQualityImpl <em>Data Quality</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DataQualityImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDataQuality()
	 * @generated
	 */
	int DATA_QUALITY = 21;

	/**
	 * The feature id for the '<em><b>Tir</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_QUALITY__TIR = 0;

	/**
	 * The feature id for the '<em><b>Ter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_QUALITY__TER = 1;

	/**
	 * The feature id for the '<em><b>Ger</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_QUALITY__GER = 2;

	/**
	 * The number of structural features of the '<em>Data Quality</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_QUALITY_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Data Quality</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_QUALITY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ExchangeImpl <em>Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getExchange()
	 * @generated
	 */
	int EXCHANGE = 22;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__TYPE = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__FLOW = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__OWN = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__WITHOUT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE__AMOUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCHANGE_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.OutputExchangeImpl <em>Output Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.OutputExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getOutputExchange()
	 * @generated
	 */
	int OUTPUT_EXCHANGE = 23;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__ID = EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__NOTE = EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__PROPERTIES = EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__TYPE = EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__FLOW = EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__OWN = EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__WITHOUT = EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE__AMOUNT = EXCHANGE__AMOUNT;

	/**
	 * The number of structural features of the '<em>Output Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE_FEATURE_COUNT = EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Output Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_EXCHANGE_OPERATION_COUNT = EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProductExchangeImpl <em>Product Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProductExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProductExchange()
	 * @generated
	 */
	int PRODUCT_EXCHANGE = 24;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__ID = OUTPUT_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__NOTE = OUTPUT_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__PROPERTIES = OUTPUT_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__TYPE = OUTPUT_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__FLOW = OUTPUT_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__OWN = OUTPUT_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__WITHOUT = OUTPUT_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__AMOUNT = OUTPUT_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Allocation Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__ALLOCATION_SHARE = OUTPUT_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Allocation Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__ALLOCATION_QUANTITY = OUTPUT_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Currency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE__CURRENCY = OUTPUT_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Product Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE_FEATURE_COUNT = OUTPUT_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Product Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRODUCT_EXCHANGE_OPERATION_COUNT = OUTPUT_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DownstreamExchangeImpl <em>Downstream Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DownstreamExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDownstreamExchange()
	 * @generated
	 */
	int DOWNSTREAM_EXCHANGE = 25;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__ID = OUTPUT_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__NOTE = OUTPUT_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__PROPERTIES = OUTPUT_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__TYPE = OUTPUT_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__FLOW = OUTPUT_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__OWN = OUTPUT_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__WITHOUT = OUTPUT_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__AMOUNT = OUTPUT_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__PROVIDER = OUTPUT_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__SHARE = OUTPUT_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Route Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL = OUTPUT_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Downstream Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE_FEATURE_COUNT = OUTPUT_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Downstream Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNSTREAM_EXCHANGE_OPERATION_COUNT = OUTPUT_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.LineExchangeImpl <em>Line Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.LineExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getLineExchange()
	 * @generated
	 */
	int LINE_EXCHANGE = 26;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__ID = EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__NOTE = EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__PROPERTIES = EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__TYPE = EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__FLOW = EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__OWN = EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__WITHOUT = EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__AMOUNT = EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__STAGE = EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__PROVIDER = EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CUT_OFF = EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CUT_OFF_REASON = EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__OFF = EXCHANGE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__FACTOR = EXCHANGE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__QUALITY = EXCHANGE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__LEGS = EXCHANGE_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__LOSS = EXCHANGE_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__DERIVED = EXCHANGE_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__DEDUCTED = EXCHANGE_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CERTIFICATE = EXCHANGE_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CERTIFIED = EXCHANGE_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CERTIFICATE_PERIOD = EXCHANGE_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__DISPLACES = EXCHANGE_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__DISPLACEMENT_RATIO = EXCHANGE_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CAUSAL_SHARES = EXCHANGE_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__RECYCLING = EXCHANGE_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__PURCHASED = EXCHANGE_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__OPENING_STOCK = EXCHANGE_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__CLOSING_STOCK = EXCHANGE_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__SUPPLIER_ADDRESS = EXCHANGE_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__PURPOSE = EXCHANGE_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__TREATMENT_METHOD = EXCHANGE_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__ROUTE = EXCHANGE_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__ADVICE = EXCHANGE_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__COMPARTMENT = EXCHANGE_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__FLOW_ID = EXCHANGE_FEATURE_COUNT + 27;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__FLOW_LOCATION = EXCHANGE_FEATURE_COUNT + 28;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE__PLUGIN_VALUES = EXCHANGE_FEATURE_COUNT + 29;

	/**
	 * The number of structural features of the '<em>Line Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE_FEATURE_COUNT = EXCHANGE_FEATURE_COUNT + 30;

	/**
	 * The number of operations of the '<em>Line Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_EXCHANGE_OPERATION_COUNT = EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.TripImpl <em>Trip</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.TripImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getTrip()
	 * @generated
	 */
	int TRIP = 27;

	/**
	 * The feature id for the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__DISTANCE = 0;

	/**
	 * The feature id for the '<em><b>Fuel Use</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__FUEL_USE = 1;

	/**
	 * The feature id for the '<em><b>Fuel Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__FUEL_DENSITY = 2;

	/**
	 * The feature id for the '<em><b>Load Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__LOAD_SHARE = 3;

	/**
	 * The feature id for the '<em><b>Payload</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__PAYLOAD = 4;

	/**
	 * The feature id for the '<em><b>Supply Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP__SUPPLY_FACTOR = 5;

	/**
	 * The number of structural features of the '<em>Trip</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Trip</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRIP_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.TransportLegImpl <em>Transport Leg</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.TransportLegImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getTransportLeg()
	 * @generated
	 */
	int TRANSPORT_LEG = 28;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Follows</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__FOLLOWS = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Trip</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__TRIP = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG__FACTOR = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Transport Leg</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Transport Leg</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_LEG_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.TransportExchangeImpl <em>Transport Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.TransportExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getTransportExchange()
	 * @generated
	 */
	int TRANSPORT_EXCHANGE = 29;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Trip</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE__TRIP = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Transport Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Transport Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSPORT_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.MachineExchangeImpl <em>Machine Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.MachineExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getMachineExchange()
	 * @generated
	 */
	int MACHINE_EXCHANGE = 30;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__POWER = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__IDLE_POWER = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Idle Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE__IDLE_TIME = LINE_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Machine Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Machine Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FuelExchangeImpl <em>Fuel Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FuelExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFuelExchange()
	 * @generated
	 */
	int FUEL_EXCHANGE = 31;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Ncv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__NCV = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Carbon Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__CARBON_CONTENT = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Oxidation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__OXIDATION = LINE_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Supply Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE__SUPPLY_FACTOR = LINE_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Fuel Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Fuel Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FUEL_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.HeatCarrierExchangeImpl <em>Heat Carrier Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.HeatCarrierExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getHeatCarrierExchange()
	 * @generated
	 */
	int HEAT_CARRIER_EXCHANGE = 32;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__PRESSURE = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE__TEMPERATURE = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Heat Carrier Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Heat Carrier Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEAT_CARRIER_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.WastewaterExchangeImpl <em>Wastewater Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.WastewaterExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getWastewaterExchange()
	 * @generated
	 */
	int WASTEWATER_EXCHANGE = 33;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Cod In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__COD_IN = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Cod Out</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__COD_OUT = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Cod Removed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__COD_REMOVED = LINE_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Bo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__BO = LINE_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Mcf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__MCF = LINE_EXCHANGE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Sludge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__SLUDGE = LINE_EXCHANGE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Methane Recovered</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE__METHANE_RECOVERED = LINE_EXCHANGE_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Wastewater Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 7;

	/**
	 * The number of operations of the '<em>Wastewater Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WASTEWATER_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.BiomassExchangeImpl <em>Biomass Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.BiomassExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getBiomassExchange()
	 * @generated
	 */
	int BIOMASS_EXCHANGE = 34;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Burnt Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__BURNT_SHARE = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Boiler Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__BOILER_EFFICIENCY = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Heat Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE__HEAT_SHARE = LINE_EXCHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Biomass Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Biomass Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BIOMASS_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.StorageExchangeImpl <em>Storage Exchange</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.StorageExchangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getStorageExchange()
	 * @generated
	 */
	int STORAGE_EXCHANGE = 35;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__ID = LINE_EXCHANGE__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__NOTE = LINE_EXCHANGE__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__PROPERTIES = LINE_EXCHANGE__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__TYPE = LINE_EXCHANGE__TYPE;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__FLOW = LINE_EXCHANGE__FLOW;

	/**
	 * The feature id for the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__OWN = LINE_EXCHANGE__OWN;

	/**
	 * The feature id for the '<em><b>Without</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__WITHOUT = LINE_EXCHANGE__WITHOUT;

	/**
	 * The feature id for the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__AMOUNT = LINE_EXCHANGE__AMOUNT;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__STAGE = LINE_EXCHANGE__STAGE;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__PROVIDER = LINE_EXCHANGE__PROVIDER;

	/**
	 * The feature id for the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CUT_OFF = LINE_EXCHANGE__CUT_OFF;

	/**
	 * The feature id for the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CUT_OFF_REASON = LINE_EXCHANGE__CUT_OFF_REASON;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__OFF = LINE_EXCHANGE__OFF;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__FACTOR = LINE_EXCHANGE__FACTOR;

	/**
	 * The feature id for the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__QUALITY = LINE_EXCHANGE__QUALITY;

	/**
	 * The feature id for the '<em><b>Legs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__LEGS = LINE_EXCHANGE__LEGS;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__LOSS = LINE_EXCHANGE__LOSS;

	/**
	 * The feature id for the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__DERIVED = LINE_EXCHANGE__DERIVED;

	/**
	 * The feature id for the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__DEDUCTED = LINE_EXCHANGE__DEDUCTED;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CERTIFICATE = LINE_EXCHANGE__CERTIFICATE;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CERTIFIED = LINE_EXCHANGE__CERTIFIED;

	/**
	 * The feature id for the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CERTIFICATE_PERIOD = LINE_EXCHANGE__CERTIFICATE_PERIOD;

	/**
	 * The feature id for the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__DISPLACES = LINE_EXCHANGE__DISPLACES;

	/**
	 * The feature id for the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__DISPLACEMENT_RATIO = LINE_EXCHANGE__DISPLACEMENT_RATIO;

	/**
	 * The feature id for the '<em><b>Causal Shares</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CAUSAL_SHARES = LINE_EXCHANGE__CAUSAL_SHARES;

	/**
	 * The feature id for the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__RECYCLING = LINE_EXCHANGE__RECYCLING;

	/**
	 * The feature id for the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__PURCHASED = LINE_EXCHANGE__PURCHASED;

	/**
	 * The feature id for the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__OPENING_STOCK = LINE_EXCHANGE__OPENING_STOCK;

	/**
	 * The feature id for the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__CLOSING_STOCK = LINE_EXCHANGE__CLOSING_STOCK;

	/**
	 * The feature id for the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__SUPPLIER_ADDRESS = LINE_EXCHANGE__SUPPLIER_ADDRESS;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__PURPOSE = LINE_EXCHANGE__PURPOSE;

	/**
	 * The feature id for the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__TREATMENT_METHOD = LINE_EXCHANGE__TREATMENT_METHOD;

	/**
	 * The feature id for the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__ROUTE = LINE_EXCHANGE__ROUTE;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__ADVICE = LINE_EXCHANGE__ADVICE;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__COMPARTMENT = LINE_EXCHANGE__COMPARTMENT;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__FLOW_ID = LINE_EXCHANGE__FLOW_ID;

	/**
	 * The feature id for the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__FLOW_LOCATION = LINE_EXCHANGE__FLOW_LOCATION;

	/**
	 * The feature id for the '<em><b>Plugin Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__PLUGIN_VALUES = LINE_EXCHANGE__PLUGIN_VALUES;

	/**
	 * The feature id for the '<em><b>Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE__LIFE = LINE_EXCHANGE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Storage Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE_FEATURE_COUNT = LINE_EXCHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Storage Exchange</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STORAGE_EXCHANGE_OPERATION_COUNT = LINE_EXCHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.VariantImpl <em>Variant</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.VariantImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getVariant()
	 * @generated
	 */
	int VARIANT = 36;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Changes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__CHANGES = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT__ADVICE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Variant</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Variant</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIANT_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ChangeImpl <em>Change</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ChangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getChange()
	 * @generated
	 */
	int CHANGE = 37;

	/**
	 * The feature id for the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANGE__TARGET = 0;

	/**
	 * The number of structural features of the '<em>Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANGE_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANGE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ValueChangeImpl <em>Value Change</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ValueChangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getValueChange()
	 * @generated
	 */
	int VALUE_CHANGE = 38;

	/**
	 * The feature id for the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_CHANGE__TARGET = CHANGE__TARGET;

	/**
	 * The feature id for the '<em><b>Field</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_CHANGE__FIELD = CHANGE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_CHANGE__VALUE = CHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Value Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_CHANGE_FEATURE_COUNT = CHANGE_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Value Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_CHANGE_OPERATION_COUNT = CHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ProviderChangeImpl <em>Provider Change</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ProviderChangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getProviderChange()
	 * @generated
	 */
	int PROVIDER_CHANGE = 39;

	/**
	 * The feature id for the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVIDER_CHANGE__TARGET = CHANGE__TARGET;

	/**
	 * The feature id for the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVIDER_CHANGE__PROVIDER = CHANGE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Provider Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVIDER_CHANGE_FEATURE_COUNT = CHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Provider Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVIDER_CHANGE_OPERATION_COUNT = CHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.SwitchChangeImpl <em>Switch Change</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.SwitchChangeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getSwitchChange()
	 * @generated
	 */
	int SWITCH_CHANGE = 40;

	/**
	 * The feature id for the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_CHANGE__TARGET = CHANGE__TARGET;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_CHANGE__OFF = CHANGE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Switch Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_CHANGE_FEATURE_COUNT = CHANGE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Switch Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_CHANGE_OPERATION_COUNT = CHANGE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedFactorImpl <em>Pinned Factor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedFactorImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedFactor()
	 * @generated
	 */
	int PINNED_FACTOR = 41;

	/**
	 * The feature id for the '<em><b>Library</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__LIBRARY = 0;

	/**
	 * The feature id for the '<em><b>Library Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__LIBRARY_VERSION = 1;

	/**
	 * The feature id for the '<em><b>Entry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__ENTRY = 2;

	/**
	 * The feature id for the '<em><b>Category</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__CATEGORY = 3;

	/**
	 * The feature id for the '<em><b>Name Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__NAME_ZH = 4;

	/**
	 * The feature id for the '<em><b>Name En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__NAME_EN = 5;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__VALUE = 6;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__UNIT = 7;

	/**
	 * The feature id for the '<em><b>Carbon Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__CARBON_CONTENT = 8;

	/**
	 * The feature id for the '<em><b>Oxidation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__OXIDATION = 9;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__KIND = 10;

	/**
	 * The feature id for the '<em><b>Year</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__YEAR = 11;

	/**
	 * The feature id for the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__REGION = 12;

	/**
	 * The feature id for the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__TABLE = 13;

	/**
	 * The feature id for the '<em><b>Source Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__SOURCE_ZH = 14;

	/**
	 * The feature id for the '<em><b>Source En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__SOURCE_EN = 15;

	/**
	 * The feature id for the '<em><b>Printed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__PRINTED = 16;

	/**
	 * The feature id for the '<em><b>Caution Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__CAUTION_ZH = 17;

	/**
	 * The feature id for the '<em><b>Caution En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__CAUTION_EN = 18;

	/**
	 * The feature id for the '<em><b>Errata</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__ERRATA = 19;

	/**
	 * The feature id for the '<em><b>Gases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__GASES = 20;

	/**
	 * The feature id for the '<em><b>Requests</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__REQUESTS = 21;

	/**
	 * The feature id for the '<em><b>Source Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR__SOURCE_STUDY = 22;

	/**
	 * The number of structural features of the '<em>Pinned Factor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR_FEATURE_COUNT = 23;

	/**
	 * The number of operations of the '<em>Pinned Factor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FACTOR_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedStudyImpl <em>Pinned Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedStudyImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedStudy()
	 * @generated
	 */
	int PINNED_STUDY = 42;

	/**
	 * The feature id for the '<em><b>Stages</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__STAGES = 0;

	/**
	 * The feature id for the '<em><b>Biogenic Co2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__BIOGENIC_CO2 = 1;

	/**
	 * The feature id for the '<em><b>Biogenic Removals</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__BIOGENIC_REMOVALS = 2;

	/**
	 * The feature id for the '<em><b>Held</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__HELD = 3;

	/**
	 * The feature id for the '<em><b>Biogenic Other</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__BIOGENIC_OTHER = 4;

	/**
	 * The feature id for the '<em><b>Credits</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY__CREDITS = 5;

	/**
	 * The number of structural features of the '<em>Pinned Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Pinned Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_STUDY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.GasShareImpl <em>Gas Share</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.GasShareImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getGasShare()
	 * @generated
	 */
	int GAS_SHARE = 43;

	/**
	 * The feature id for the '<em><b>Gas</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GAS_SHARE__GAS = 0;

	/**
	 * The feature id for the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GAS_SHARE__MASS = 1;

	/**
	 * The number of structural features of the '<em>Gas Share</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GAS_SHARE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Gas Share</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GAS_SHARE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.FactorRequestImpl <em>Factor Request</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.FactorRequestImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFactorRequest()
	 * @generated
	 */
	int FACTOR_REQUEST = 44;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_REQUEST__ROLE = 0;

	/**
	 * The feature id for the '<em><b>Asked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_REQUEST__ASKED = 1;

	/**
	 * The feature id for the '<em><b>Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_REQUEST__STANDARD = 2;

	/**
	 * The number of structural features of the '<em>Factor Request</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_REQUEST_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Factor Request</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACTOR_REQUEST_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DiagramImpl <em>Diagram</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DiagramImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagram()
	 * @generated
	 */
	int DIAGRAM = 45;

	/**
	 * The feature id for the '<em><b>Nodes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__NODES = 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__NOTES = 1;

	/**
	 * The feature id for the '<em><b>Links</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__LINKS = 2;

	/**
	 * The feature id for the '<em><b>Utilities</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__UTILITIES = 3;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__WIDTH = 4;

	/**
	 * The feature id for the '<em><b>Burden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__BURDEN = 5;

	/**
	 * The feature id for the '<em><b>Routes</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM__ROUTES = 6;

	/**
	 * The number of structural features of the '<em>Diagram</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_FEATURE_COUNT = 7;

	/**
	 * The number of operations of the '<em>Diagram</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DiagramNodeImpl <em>Diagram Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DiagramNodeImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramNode()
	 * @generated
	 */
	int DIAGRAM_NODE = 46;

	/**
	 * The feature id for the '<em><b>Element</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Part</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__PART = 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__X = 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__Y = 3;

	/**
	 * The feature id for the '<em><b>Expanded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__EXPANDED = 4;

	/**
	 * The feature id for the '<em><b>Unfolded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__UNFOLDED = 5;

	/**
	 * The feature id for the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE__PRODUCT = 6;

	/**
	 * The number of structural features of the '<em>Diagram Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE_FEATURE_COUNT = 7;

	/**
	 * The number of operations of the '<em>Diagram Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NODE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DiagramLinkImpl <em>Diagram Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DiagramLinkImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramLink()
	 * @generated
	 */
	int DIAGRAM_LINK = 47;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Source Part</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__SOURCE_PART = 2;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__TARGET = 3;

	/**
	 * The feature id for the '<em><b>Target Part</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__TARGET_PART = 4;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__POINTS = 5;

	/**
	 * The feature id for the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK__PRODUCT = 6;

	/**
	 * The number of structural features of the '<em>Diagram Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK_FEATURE_COUNT = 7;

	/**
	 * The number of operations of the '<em>Diagram Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_LINK_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DiagramNoteImpl <em>Diagram Note</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DiagramNoteImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramNote()
	 * @generated
	 */
	int DIAGRAM_NOTE = 48;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__NOTE = ELEMENT__NOTE;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__PROPERTIES = ELEMENT__PROPERTIES;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__WIDTH = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE__HEIGHT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Diagram Note</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Diagram Note</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIAGRAM_NOTE_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.ReviewImpl <em>Review</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.ReviewImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getReview()
	 * @generated
	 */
	int REVIEW = 49;

	/**
	 * The feature id for the '<em><b>Signatures</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW__SIGNATURES = 0;

	/**
	 * The feature id for the '<em><b>Comments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW__COMMENTS = 1;

	/**
	 * The feature id for the '<em><b>Decisions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW__DECISIONS = 2;

	/**
	 * The feature id for the '<em><b>Versions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW__VERSIONS = 3;

	/**
	 * The number of structural features of the '<em>Review</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Review</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REVIEW_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.SignatureImpl <em>Signature</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.SignatureImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getSignature()
	 * @generated
	 */
	int SIGNATURE = 50;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE__ROLE = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE__DATE = 2;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE__VERSION = 3;

	/**
	 * The feature id for the '<em><b>Decisions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE__DECISIONS = 4;

	/**
	 * The number of structural features of the '<em>Signature</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Signature</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNATURE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.SignedVersionImpl <em>Signed Version</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.SignedVersionImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getSignedVersion()
	 * @generated
	 */
	int SIGNED_VERSION = 51;

	/**
	 * The feature id for the '<em><b>Digest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNED_VERSION__DIGEST = 0;

	/**
	 * The feature id for the '<em><b>Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNED_VERSION__CONTENT = 1;

	/**
	 * The number of structural features of the '<em>Signed Version</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNED_VERSION_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Signed Version</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SIGNED_VERSION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.CommentImpl <em>Comment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.CommentImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getComment()
	 * @generated
	 */
	int COMMENT = 52;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__ELEMENT = 1;

	/**
	 * The feature id for the '<em><b>Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__RULE = 2;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__CLAUSE = 3;

	/**
	 * The feature id for the '<em><b>Subject</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__SUBJECT = 4;

	/**
	 * The feature id for the '<em><b>Products</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__PRODUCTS = 5;

	/**
	 * The feature id for the '<em><b>Settled By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__SETTLED_BY = 6;

	/**
	 * The feature id for the '<em><b>Settled On</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__SETTLED_ON = 7;

	/**
	 * The feature id for the '<em><b>Remarks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT__REMARKS = 8;

	/**
	 * The number of structural features of the '<em>Comment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT_FEATURE_COUNT = 9;

	/**
	 * The number of operations of the '<em>Comment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.RemarkImpl <em>Remark</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.RemarkImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getRemark()
	 * @generated
	 */
	int REMARK = 53;

	/**
	 * The feature id for the '<em><b>Author</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMARK__AUTHOR = 0;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMARK__DATE = 1;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMARK__TEXT = 2;

	/**
	 * The number of structural features of the '<em>Remark</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMARK_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Remark</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMARK_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.DecisionImpl <em>Decision</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.DecisionImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDecision()
	 * @generated
	 */
	int DECISION = 54;

	/**
	 * The feature id for the '<em><b>Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__STANDARD = 0;

	/**
	 * The feature id for the '<em><b>Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__RULE = 1;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__CLAUSE = 2;

	/**
	 * The feature id for the '<em><b>Products</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__PRODUCTS = 3;

	/**
	 * The feature id for the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__VERDICT = 4;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__REASON = 5;

	/**
	 * The feature id for the '<em><b>Author</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__AUTHOR = 6;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION__DATE = 7;

	/**
	 * The number of structural features of the '<em>Decision</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_FEATURE_COUNT = 8;

	/**
	 * The number of operations of the '<em>Decision</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedMethodImpl <em>Pinned Method</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedMethodImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedMethod()
	 * @generated
	 */
	int PINNED_METHOD = 55;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__METHOD = 0;

	/**
	 * The feature id for the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__VERSION = 1;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__FINGERPRINT = 2;

	/**
	 * The feature id for the '<em><b>Matching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__MATCHING = 3;

	/**
	 * The feature id for the '<em><b>Name Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__NAME_ZH = 4;

	/**
	 * The feature id for the '<em><b>Name En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__NAME_EN = 5;

	/**
	 * The feature id for the '<em><b>Credit Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__CREDIT_ZH = 6;

	/**
	 * The feature id for the '<em><b>Credit En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__CREDIT_EN = 7;

	/**
	 * The feature id for the '<em><b>Indicators</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__INDICATORS = 8;

	/**
	 * The feature id for the '<em><b>Weightings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__WEIGHTINGS = 9;

	/**
	 * The feature id for the '<em><b>Flows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__FLOWS = 10;

	/**
	 * The feature id for the '<em><b>Characterisations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__CHARACTERISATIONS = 11;

	/**
	 * The feature id for the '<em><b>Products</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD__PRODUCTS = 12;

	/**
	 * The number of structural features of the '<em>Pinned Method</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD_FEATURE_COUNT = 13;

	/**
	 * The number of operations of the '<em>Pinned Method</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_METHOD_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedIndicatorImpl <em>Pinned Indicator</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedIndicatorImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedIndicator()
	 * @generated
	 */
	int PINNED_INDICATOR = 56;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR__KEY = 0;

	/**
	 * The feature id for the '<em><b>Name Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR__NAME_ZH = 1;

	/**
	 * The feature id for the '<em><b>Name En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR__NAME_EN = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR__UNIT = 3;

	/**
	 * The number of structural features of the '<em>Pinned Indicator</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Pinned Indicator</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_INDICATOR_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedWeightingImpl <em>Pinned Weighting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedWeightingImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedWeighting()
	 * @generated
	 */
	int PINNED_WEIGHTING = 57;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING__UNIT = 1;

	/**
	 * The feature id for the '<em><b>References</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING__REFERENCES = 2;

	/**
	 * The feature id for the '<em><b>Weights</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING__WEIGHTS = 3;

	/**
	 * The number of structural features of the '<em>Pinned Weighting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Pinned Weighting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_WEIGHTING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedFlowImpl <em>Pinned Flow</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedFlowImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedFlow()
	 * @generated
	 */
	int PINNED_FLOW = 58;

	/**
	 * The feature id for the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__FLOW_ID = 0;

	/**
	 * The feature id for the '<em><b>Name Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__NAME_ZH = 1;

	/**
	 * The feature id for the '<em><b>Name En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__NAME_EN = 2;

	/**
	 * The feature id for the '<em><b>Cas</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__CAS = 3;

	/**
	 * The feature id for the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__COMPARTMENT = 4;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW__UNIT = 5;

	/**
	 * The number of structural features of the '<em>Pinned Flow</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Pinned Flow</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_FLOW_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedCharacterisationImpl <em>Pinned Characterisation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedCharacterisationImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedCharacterisation()
	 * @generated
	 */
	int PINNED_CHARACTERISATION = 59;

	/**
	 * The feature id for the '<em><b>Asked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__ASKED = 0;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__FLOW = 1;

	/**
	 * The feature id for the '<em><b>Listed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__LISTED = 2;

	/**
	 * The feature id for the '<em><b>Match</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__MATCH = 3;

	/**
	 * The feature id for the '<em><b>Mapping</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__MAPPING = 4;

	/**
	 * The feature id for the '<em><b>Conversion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__CONVERSION = 5;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__VALUES = 6;

	/**
	 * The feature id for the '<em><b>Directions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__DIRECTIONS = 7;

	/**
	 * The feature id for the '<em><b>Locations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION__LOCATIONS = 8;

	/**
	 * The number of structural features of the '<em>Pinned Characterisation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION_FEATURE_COUNT = 9;

	/**
	 * The number of operations of the '<em>Pinned Characterisation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_CHARACTERISATION_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PinnedScoresImpl <em>Pinned Scores</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PinnedScoresImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedScores()
	 * @generated
	 */
	int PINNED_SCORES = 60;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__FACTOR = 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__VALUES = 1;

	/**
	 * The feature id for the '<em><b>Unassessed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__UNASSESSED = 2;

	/**
	 * The feature id for the '<em><b>Opposed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__OPPOSED = 3;

	/**
	 * The feature id for the '<em><b>Unassessed Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__UNASSESSED_MASS = 4;

	/**
	 * The feature id for the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__MASS = 5;

	/**
	 * The feature id for the '<em><b>Unassessed Footprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__UNASSESSED_FOOTPRINT = 6;

	/**
	 * The feature id for the '<em><b>Co2e Alone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__CO2E_ALONE = 7;

	/**
	 * The feature id for the '<em><b>Editions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES__EDITIONS = 8;

	/**
	 * The number of structural features of the '<em>Pinned Scores</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES_FEATURE_COUNT = 9;

	/**
	 * The number of operations of the '<em>Pinned Scores</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_SCORES_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.impl.PluginValueImpl <em>Plugin Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.impl.PluginValueImpl
	 * @see org.heartwood.model.impl.ModelPackageImpl#getPluginValue()
	 * @generated
	 */
	int PLUGIN_VALUE = 61;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE__FORMULA = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE__UNIT = 3;

	/**
	 * The number of structural features of the '<em>Plugin Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Plugin Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLUGIN_VALUE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.heartwood.model.FlowKind <em>Flow Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.FlowKind
	 * @see org.heartwood.model.impl.ModelPackageImpl#getFlowKind()
	 * @generated
	 */
	int FLOW_KIND = 62;

	/**
	 * The meta object id for the '{@link org.heartwood.model.Stage <em>Stage</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.Stage
	 * @see org.heartwood.model.impl.ModelPackageImpl#getStage()
	 * @generated
	 */
	int STAGE = 63;

	/**
	 * The meta object id for the '{@link org.heartwood.model.DataOrigin <em>Data Origin</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.DataOrigin
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDataOrigin()
	 * @generated
	 */
	int DATA_ORIGIN = 64;

	/**
	 * The meta object id for the '{@link org.heartwood.model.Distribution <em>Distribution</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.Distribution
	 * @see org.heartwood.model.impl.ModelPackageImpl#getDistribution()
	 * @generated
	 */
	int DISTRIBUTION = 65;

	/**
	 * The meta object id for the '{@link org.heartwood.model.ExchangeType <em>Exchange Type</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.heartwood.model.ExchangeType
	 * @see org.heartwood.model.impl.ModelPackageImpl#getExchangeType()
	 * @generated
	 */
	int EXCHANGE_TYPE = 66;


	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.heartwood.model.Element
	 * @generated
	 */
	EClass getElement();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Element#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.heartwood.model.Element#getId()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Element#getNote <em>Note</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Note</em>'.
	 * @see org.heartwood.model.Element#getNote()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Note();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Element#getProperties <em>Properties</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Properties</em>'.
	 * @see org.heartwood.model.Element#getProperties()
	 * @see #getElement()
	 * @generated
	 */
	EReference getElement_Properties();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Property <em>Property</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Property</em>'.
	 * @see org.heartwood.model.Property
	 * @generated
	 */
	EClass getProperty();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Property#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.heartwood.model.Property#getKey()
	 * @see #getProperty()
	 * @generated
	 */
	EAttribute getProperty_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Property#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.heartwood.model.Property#getValue()
	 * @see #getProperty()
	 * @generated
	 */
	EAttribute getProperty_Value();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.heartwood.model.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.heartwood.model.Study#getFormatVersion()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_FormatVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Study#getName()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getGoal <em>Goal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Goal</em>'.
	 * @see org.heartwood.model.Study#getGoal()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Goal();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getStandard <em>Standard</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard</em>'.
	 * @see org.heartwood.model.Study#getStandard()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Standard();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.Study#getProduct <em>Product</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Product</em>'.
	 * @see org.heartwood.model.Study#getProduct()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Product();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getDeclaredUnit <em>Declared Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Declared Unit</em>'.
	 * @see org.heartwood.model.Study#getDeclaredUnit()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_DeclaredUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getFunctionalUnit <em>Functional Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Functional Unit</em>'.
	 * @see org.heartwood.model.Study#getFunctionalUnit()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_FunctionalUnit();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Study#getStagesLeftOut <em>Stages Left Out</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Stages Left Out</em>'.
	 * @see org.heartwood.model.Study#getStagesLeftOut()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_StagesLeftOut();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getPeriodStart <em>Period Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period Start</em>'.
	 * @see org.heartwood.model.Study#getPeriodStart()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_PeriodStart();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getPeriodEnd <em>Period End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period End</em>'.
	 * @see org.heartwood.model.Study#getPeriodEnd()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_PeriodEnd();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getRecyclingMethod <em>Recycling Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recycling Method</em>'.
	 * @see org.heartwood.model.Study#getRecyclingMethod()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_RecyclingMethod();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getAbsences <em>Absences</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Absences</em>'.
	 * @see org.heartwood.model.Study#getAbsences()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Absences();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getProducer <em>Producer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Producer</em>'.
	 * @see org.heartwood.model.Study#getProducer()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Producer();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Description</em>'.
	 * @see org.heartwood.model.Study#getDescription()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Description();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getReport <em>Report</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Report</em>'.
	 * @see org.heartwood.model.Study#getReport()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Report();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getFurtherProducts <em>Further Products</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Further Products</em>'.
	 * @see org.heartwood.model.Study#getFurtherProducts()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_FurtherProducts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.heartwood.model.Study#getParameters()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Parameters();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getSystem <em>System</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>System</em>'.
	 * @see org.heartwood.model.Study#getSystem()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_System();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getVariants <em>Variants</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variants</em>'.
	 * @see org.heartwood.model.Study#getVariants()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Variants();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getPins <em>Pins</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pins</em>'.
	 * @see org.heartwood.model.Study#getPins()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Pins();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getDiagram <em>Diagram</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Diagram</em>'.
	 * @see org.heartwood.model.Study#getDiagram()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Diagram();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getLossBasis <em>Loss Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Basis</em>'.
	 * @see org.heartwood.model.Study#getLossBasis()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_LossBasis();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getAdvice <em>Advice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Advice</em>'.
	 * @see org.heartwood.model.Study#getAdvice()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Advice();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getReview <em>Review</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Review</em>'.
	 * @see org.heartwood.model.Study#getReview()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Review();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getImpactMethod <em>Impact Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Impact Method</em>'.
	 * @see org.heartwood.model.Study#getImpactMethod()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_ImpactMethod();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Study#getFlowMatching <em>Flow Matching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow Matching</em>'.
	 * @see org.heartwood.model.Study#getFlowMatching()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_FlowMatching();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Study#getPinnedMethod <em>Pinned Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Pinned Method</em>'.
	 * @see org.heartwood.model.Study#getPinnedMethod()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_PinnedMethod();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Study#getPluginValues <em>Plugin Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plugin Values</em>'.
	 * @see org.heartwood.model.Study#getPluginValues()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_PluginValues();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.FurtherProduct <em>Further Product</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Further Product</em>'.
	 * @see org.heartwood.model.FurtherProduct
	 * @generated
	 */
	EClass getFurtherProduct();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.FurtherProduct#getProduct <em>Product</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Product</em>'.
	 * @see org.heartwood.model.FurtherProduct#getProduct()
	 * @see #getFurtherProduct()
	 * @generated
	 */
	EReference getFurtherProduct_Product();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FurtherProduct#getDeclaredUnit <em>Declared Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Declared Unit</em>'.
	 * @see org.heartwood.model.FurtherProduct#getDeclaredUnit()
	 * @see #getFurtherProduct()
	 * @generated
	 */
	EAttribute getFurtherProduct_DeclaredUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FurtherProduct#getFunctionalUnit <em>Functional Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Functional Unit</em>'.
	 * @see org.heartwood.model.FurtherProduct#getFunctionalUnit()
	 * @see #getFurtherProduct()
	 * @generated
	 */
	EAttribute getFurtherProduct_FunctionalUnit();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.FurtherProduct#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Description</em>'.
	 * @see org.heartwood.model.FurtherProduct#getDescription()
	 * @see #getFurtherProduct()
	 * @generated
	 */
	EReference getFurtherProduct_Description();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.FurtherProduct#getReport <em>Report</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Report</em>'.
	 * @see org.heartwood.model.FurtherProduct#getReport()
	 * @see #getFurtherProduct()
	 * @generated
	 */
	EReference getFurtherProduct_Report();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Absence <em>Absence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Absence</em>'.
	 * @see org.heartwood.model.Absence
	 * @generated
	 */
	EClass getAbsence();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Absence#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.heartwood.model.Absence#getSource()
	 * @see #getAbsence()
	 * @generated
	 */
	EAttribute getAbsence_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Absence#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.heartwood.model.Absence#getReason()
	 * @see #getAbsence()
	 * @generated
	 */
	EAttribute getAbsence_Reason();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Producer <em>Producer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Producer</em>'.
	 * @see org.heartwood.model.Producer
	 * @generated
	 */
	EClass getProducer();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Producer#getName()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getAddress <em>Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Address</em>'.
	 * @see org.heartwood.model.Producer#getAddress()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Address();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getSite <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Site</em>'.
	 * @see org.heartwood.model.Producer#getSite()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Site();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getRegion <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Region</em>'.
	 * @see org.heartwood.model.Producer#getRegion()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Region();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getContact <em>Contact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact</em>'.
	 * @see org.heartwood.model.Producer#getContact()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Contact();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getProfile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Profile</em>'.
	 * @see org.heartwood.model.Producer#getProfile()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Profile();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getCreditCode <em>Credit Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Credit Code</em>'.
	 * @see org.heartwood.model.Producer#getCreditCode()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_CreditCode();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getRepresentative <em>Representative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Representative</em>'.
	 * @see org.heartwood.model.Producer#getRepresentative()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Representative();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getPhone <em>Phone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phone</em>'.
	 * @see org.heartwood.model.Producer#getPhone()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Phone();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Producer#getLogo <em>Logo</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Logo</em>'.
	 * @see org.heartwood.model.Producer#getLogo()
	 * @see #getProducer()
	 * @generated
	 */
	EAttribute getProducer_Logo();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ProductDescription <em>Product Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Product Description</em>'.
	 * @see org.heartwood.model.ProductDescription
	 * @generated
	 */
	EClass getProductDescription();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.heartwood.model.ProductDescription#getModel()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getSpecification <em>Specification</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Specification</em>'.
	 * @see org.heartwood.model.ProductDescription#getSpecification()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Specification();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Materials</em>'.
	 * @see org.heartwood.model.ProductDescription#getMaterials()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Materials();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getFunction <em>Function</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Function</em>'.
	 * @see org.heartwood.model.ProductDescription#getFunction()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Function();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getIntroduction <em>Introduction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Introduction</em>'.
	 * @see org.heartwood.model.ProductDescription#getIntroduction()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Introduction();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getTechnology <em>Technology</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Technology</em>'.
	 * @see org.heartwood.model.ProductDescription#getTechnology()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Technology();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getProductStandard <em>Product Standard</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Product Standard</em>'.
	 * @see org.heartwood.model.ProductDescription#getProductStandard()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_ProductStandard();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getPerformance <em>Performance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Performance</em>'.
	 * @see org.heartwood.model.ProductDescription#getPerformance()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Performance();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getFossilCarbon <em>Fossil Carbon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fossil Carbon</em>'.
	 * @see org.heartwood.model.ProductDescription#getFossilCarbon()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_FossilCarbon();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getProductionStart <em>Production Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Production Start</em>'.
	 * @see org.heartwood.model.ProductDescription#getProductionStart()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_ProductionStart();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductDescription#getPicture <em>Picture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Picture</em>'.
	 * @see org.heartwood.model.ProductDescription#getPicture()
	 * @see #getProductDescription()
	 * @generated
	 */
	EAttribute getProductDescription_Picture();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.ProductDescription#getPluginValues <em>Plugin Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plugin Values</em>'.
	 * @see org.heartwood.model.ProductDescription#getPluginValues()
	 * @see #getProductDescription()
	 * @generated
	 */
	EReference getProductDescription_PluginValues();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ReportText <em>Report Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Report Text</em>'.
	 * @see org.heartwood.model.ReportText
	 * @generated
	 */
	EClass getReportText();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getReportNumber <em>Report Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Report Number</em>'.
	 * @see org.heartwood.model.ReportText#getReportNumber()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_ReportNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getIssuer <em>Issuer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Issuer</em>'.
	 * @see org.heartwood.model.ReportText#getIssuer()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Issuer();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getAuthor <em>Author</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Author</em>'.
	 * @see org.heartwood.model.ReportText#getAuthor()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Author();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getReviewer <em>Reviewer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reviewer</em>'.
	 * @see org.heartwood.model.ReportText#getReviewer()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Reviewer();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getApprover <em>Approver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Approver</em>'.
	 * @see org.heartwood.model.ReportText#getApprover()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Approver();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getReportDate <em>Report Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Report Date</em>'.
	 * @see org.heartwood.model.ReportText#getReportDate()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_ReportDate();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getWebAddress <em>Web Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Web Address</em>'.
	 * @see org.heartwood.model.ReportText#getWebAddress()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_WebAddress();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getDataCollection <em>Data Collection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data Collection</em>'.
	 * @see org.heartwood.model.ReportText#getDataCollection()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_DataCollection();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getAllocationReason <em>Allocation Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allocation Reason</em>'.
	 * @see org.heartwood.model.ReportText#getAllocationReason()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_AllocationReason();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getUseScenario <em>Use Scenario</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Use Scenario</em>'.
	 * @see org.heartwood.model.ReportText#getUseScenario()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_UseScenario();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getComparison <em>Comparison</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Comparison</em>'.
	 * @see org.heartwood.model.ReportText#getComparison()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Comparison();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getConclusions <em>Conclusions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conclusions</em>'.
	 * @see org.heartwood.model.ReportText#getConclusions()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Conclusions();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getAssumptions <em>Assumptions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Assumptions</em>'.
	 * @see org.heartwood.model.ReportText#getAssumptions()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Assumptions();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getRecommendations <em>Recommendations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recommendations</em>'.
	 * @see org.heartwood.model.ReportText#getRecommendations()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Recommendations();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getAdditional <em>Additional</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Additional</em>'.
	 * @see org.heartwood.model.ReportText#getAdditional()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_Additional();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getCutOffRule <em>Cut Off Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut Off Rule</em>'.
	 * @see org.heartwood.model.ReportText#getCutOffRule()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_CutOffRule();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getDataQuality <em>Data Quality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data Quality</em>'.
	 * @see org.heartwood.model.ReportText#getDataQuality()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_DataQuality();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getFactorReason <em>Factor Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor Reason</em>'.
	 * @see org.heartwood.model.ReportText#getFactorReason()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_FactorReason();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getClientSuppliers <em>Client Suppliers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Client Suppliers</em>'.
	 * @see org.heartwood.model.ReportText#getClientSuppliers()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_ClientSuppliers();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getClientRecipe <em>Client Recipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Client Recipe</em>'.
	 * @see org.heartwood.model.ReportText#getClientRecipe()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_ClientRecipe();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ReportText#getClientOutput <em>Client Output</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Client Output</em>'.
	 * @see org.heartwood.model.ReportText#getClientOutput()
	 * @see #getReportText()
	 * @generated
	 */
	EAttribute getReportText_ClientOutput();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Advice <em>Advice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Advice</em>'.
	 * @see org.heartwood.model.Advice
	 * @generated
	 */
	EClass getAdvice();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Advice#getWording <em>Wording</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wording</em>'.
	 * @see org.heartwood.model.Advice#getWording()
	 * @see #getAdvice()
	 * @generated
	 */
	EAttribute getAdvice_Wording();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Advice#isDropped <em>Dropped</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dropped</em>'.
	 * @see org.heartwood.model.Advice#isDropped()
	 * @see #getAdvice()
	 * @generated
	 */
	EAttribute getAdvice_Dropped();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter</em>'.
	 * @see org.heartwood.model.Parameter
	 * @generated
	 */
	EClass getParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Parameter#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Parameter#getName()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Name();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Parameter#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Amount</em>'.
	 * @see org.heartwood.model.Parameter#getAmount()
	 * @see #getParameter()
	 * @generated
	 */
	EReference getParameter_Amount();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.Parameter#getScope <em>Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Scope</em>'.
	 * @see org.heartwood.model.Parameter#getScope()
	 * @see #getParameter()
	 * @generated
	 */
	EReference getParameter_Scope();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ProductSystem <em>Product System</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Product System</em>'.
	 * @see org.heartwood.model.ProductSystem
	 * @generated
	 */
	EClass getProductSystem();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.ProductSystem#getFlows <em>Flows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Flows</em>'.
	 * @see org.heartwood.model.ProductSystem#getFlows()
	 * @see #getProductSystem()
	 * @generated
	 */
	EReference getProductSystem_Flows();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.ProductSystem#getProcesses <em>Processes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Processes</em>'.
	 * @see org.heartwood.model.ProductSystem#getProcesses()
	 * @see #getProductSystem()
	 * @generated
	 */
	EReference getProductSystem_Processes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.ProductSystem#getGroups <em>Groups</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Groups</em>'.
	 * @see org.heartwood.model.ProductSystem#getGroups()
	 * @see #getProductSystem()
	 * @generated
	 */
	EReference getProductSystem_Groups();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ProcessGroup <em>Process Group</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Process Group</em>'.
	 * @see org.heartwood.model.ProcessGroup
	 * @generated
	 */
	EClass getProcessGroup();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProcessGroup#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.ProcessGroup#getName()
	 * @see #getProcessGroup()
	 * @generated
	 */
	EAttribute getProcessGroup_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProcessGroup#isFolded <em>Folded</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Folded</em>'.
	 * @see org.heartwood.model.ProcessGroup#isFolded()
	 * @see #getProcessGroup()
	 * @generated
	 */
	EAttribute getProcessGroup_Folded();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.ProcessGroup#getGroups <em>Groups</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Groups</em>'.
	 * @see org.heartwood.model.ProcessGroup#getGroups()
	 * @see #getProcessGroup()
	 * @generated
	 */
	EReference getProcessGroup_Groups();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.UnitProcess <em>Unit Process</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Unit Process</em>'.
	 * @see org.heartwood.model.UnitProcess
	 * @generated
	 */
	EClass getUnitProcess();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.UnitProcess#getName()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#getStage <em>Stage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stage</em>'.
	 * @see org.heartwood.model.UnitProcess#getStage()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_Stage();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#getAllocation <em>Allocation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allocation</em>'.
	 * @see org.heartwood.model.UnitProcess#getAllocation()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_Allocation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#isCutOff <em>Cut Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut Off</em>'.
	 * @see org.heartwood.model.UnitProcess#isCutOff()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_CutOff();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#getCutOffReason <em>Cut Off Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut Off Reason</em>'.
	 * @see org.heartwood.model.UnitProcess#getCutOffReason()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_CutOffReason();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#isOff <em>Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off</em>'.
	 * @see org.heartwood.model.UnitProcess#isOff()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_Off();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.UnitProcess#getOutputs <em>Outputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Outputs</em>'.
	 * @see org.heartwood.model.UnitProcess#getOutputs()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EReference getUnitProcess_Outputs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.UnitProcess#getLines <em>Lines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Lines</em>'.
	 * @see org.heartwood.model.UnitProcess#getLines()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EReference getUnitProcess_Lines();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.UnitProcess#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.heartwood.model.UnitProcess#getRole()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EAttribute getUnitProcess_Role();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.UnitProcess#getGroup <em>Group</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Group</em>'.
	 * @see org.heartwood.model.UnitProcess#getGroup()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EReference getUnitProcess_Group();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.UnitProcess#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Readings</em>'.
	 * @see org.heartwood.model.UnitProcess#getReadings()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EReference getUnitProcess_Readings();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.UnitProcess#getPluginValues <em>Plugin Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plugin Values</em>'.
	 * @see org.heartwood.model.UnitProcess#getPluginValues()
	 * @see #getUnitProcess()
	 * @generated
	 */
	EReference getUnitProcess_PluginValues();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Reading <em>Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reading</em>'.
	 * @see org.heartwood.model.Reading
	 * @generated
	 */
	EClass getReading();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Reading#getRule <em>Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule</em>'.
	 * @see org.heartwood.model.Reading#getRule()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Rule();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Reading#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amount</em>'.
	 * @see org.heartwood.model.Reading#getAmount()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Amount();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Reading#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.Reading#getUnit()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Reading#getMeter <em>Meter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meter</em>'.
	 * @see org.heartwood.model.Reading#getMeter()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Meter();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.FlowValues <em>Flow Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Flow Values</em>'.
	 * @see org.heartwood.model.FlowValues
	 * @generated
	 */
	EClass getFlowValues();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.FlowValues#getName()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getDensity <em>Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density</em>'.
	 * @see org.heartwood.model.FlowValues#getDensity()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Density();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getUnitMass <em>Unit Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Mass</em>'.
	 * @see org.heartwood.model.FlowValues#getUnitMass()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_UnitMass();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.heartwood.model.FlowValues#getPrice()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Price();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getMoisture <em>Moisture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Moisture</em>'.
	 * @see org.heartwood.model.FlowValues#getMoisture()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Moisture();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getMoistureBasis <em>Moisture Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Moisture Basis</em>'.
	 * @see org.heartwood.model.FlowValues#getMoistureBasis()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_MoistureBasis();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getCarbonFraction <em>Carbon Fraction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Carbon Fraction</em>'.
	 * @see org.heartwood.model.FlowValues#getCarbonFraction()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_CarbonFraction();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.heartwood.model.FlowValues#getCode()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getSpecification <em>Specification</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Specification</em>'.
	 * @see org.heartwood.model.FlowValues#getSpecification()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Specification();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Material</em>'.
	 * @see org.heartwood.model.FlowValues#getMaterial()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getConfirmedMass <em>Confirmed Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Confirmed Mass</em>'.
	 * @see org.heartwood.model.FlowValues#getConfirmedMass()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_ConfirmedMass();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FlowValues#getDensitySource <em>Density Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density Source</em>'.
	 * @see org.heartwood.model.FlowValues#getDensitySource()
	 * @see #getFlowValues()
	 * @generated
	 */
	EAttribute getFlowValues_DensitySource();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.FlowValues#getSharedPluginValues <em>Shared Plugin Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shared Plugin Values</em>'.
	 * @see org.heartwood.model.FlowValues#getSharedPluginValues()
	 * @see #getFlowValues()
	 * @generated
	 */
	EReference getFlowValues_SharedPluginValues();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Flow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Flow</em>'.
	 * @see org.heartwood.model.Flow
	 * @generated
	 */
	EClass getFlow();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Flow#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.heartwood.model.Flow#getKind()
	 * @see #getFlow()
	 * @generated
	 */
	EAttribute getFlow_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Flow#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.Flow#getUnit()
	 * @see #getFlow()
	 * @generated
	 */
	EAttribute getFlow_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Flow#getSupplier <em>Supplier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supplier</em>'.
	 * @see org.heartwood.model.Flow#getSupplier()
	 * @see #getFlow()
	 * @generated
	 */
	EAttribute getFlow_Supplier();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Flow#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Factor</em>'.
	 * @see org.heartwood.model.Flow#getFactor()
	 * @see #getFlow()
	 * @generated
	 */
	EReference getFlow_Factor();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Flow#getLegs <em>Legs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Legs</em>'.
	 * @see org.heartwood.model.Flow#getLegs()
	 * @see #getFlow()
	 * @generated
	 */
	EReference getFlow_Legs();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Amount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Amount</em>'.
	 * @see org.heartwood.model.Amount
	 * @generated
	 */
	EClass getAmount();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.heartwood.model.Amount#getValue()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.Amount#getUnit()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Unit();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Amount#getMonths <em>Months</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Months</em>'.
	 * @see org.heartwood.model.Amount#getMonths()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Months();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin</em>'.
	 * @see org.heartwood.model.Amount#getOrigin()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Origin();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.heartwood.model.Amount#getSource()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getSupplier <em>Supplier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supplier</em>'.
	 * @see org.heartwood.model.Amount#getSupplier()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_Supplier();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Amount#getUncertainty <em>Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Uncertainty</em>'.
	 * @see org.heartwood.model.Amount#getUncertainty()
	 * @see #getAmount()
	 * @generated
	 */
	EReference getAmount_Uncertainty();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Amount#getEvidence <em>Evidence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Evidence</em>'.
	 * @see org.heartwood.model.Amount#getEvidence()
	 * @see #getAmount()
	 * @generated
	 */
	EReference getAmount_Evidence();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getRecordPeriod <em>Record Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Record Period</em>'.
	 * @see org.heartwood.model.Amount#getRecordPeriod()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_RecordPeriod();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Amount#getRecordOwner <em>Record Owner</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Record Owner</em>'.
	 * @see org.heartwood.model.Amount#getRecordOwner()
	 * @see #getAmount()
	 * @generated
	 */
	EAttribute getAmount_RecordOwner();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Uncertainty <em>Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Uncertainty</em>'.
	 * @see org.heartwood.model.Uncertainty
	 * @generated
	 */
	EClass getUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distribution</em>'.
	 * @see org.heartwood.model.Uncertainty#getDistribution()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_Distribution();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#getGsd <em>Gsd</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gsd</em>'.
	 * @see org.heartwood.model.Uncertainty#getGsd()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_Gsd();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#getSd <em>Sd</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sd</em>'.
	 * @see org.heartwood.model.Uncertainty#getSd()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_Sd();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#getMin <em>Min</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min</em>'.
	 * @see org.heartwood.model.Uncertainty#getMin()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_Min();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#getMax <em>Max</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max</em>'.
	 * @see org.heartwood.model.Uncertainty#getMax()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_Max();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Uncertainty#isAboutMean <em>About Mean</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>About Mean</em>'.
	 * @see org.heartwood.model.Uncertainty#isAboutMean()
	 * @see #getUncertainty()
	 * @generated
	 */
	EAttribute getUncertainty_AboutMean();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Evidence <em>Evidence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Evidence</em>'.
	 * @see org.heartwood.model.Evidence
	 * @generated
	 */
	EClass getEvidence();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Evidence#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Evidence#getName()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Evidence#getSha256 <em>Sha256</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sha256</em>'.
	 * @see org.heartwood.model.Evidence#getSha256()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_Sha256();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.FactorChoice <em>Factor Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Factor Choice</em>'.
	 * @see org.heartwood.model.FactorChoice
	 * @generated
	 */
	EClass getFactorChoice();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getRequest <em>Request</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Request</em>'.
	 * @see org.heartwood.model.FactorChoice#getRequest()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Request();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.FactorChoice#getUnit()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Unit();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.FactorChoice#getUncertainty <em>Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Uncertainty</em>'.
	 * @see org.heartwood.model.FactorChoice#getUncertainty()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EReference getFactorChoice_Uncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#isProxy <em>Proxy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Proxy</em>'.
	 * @see org.heartwood.model.FactorChoice#isProxy()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Proxy();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.heartwood.model.FactorChoice#getKind()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.heartwood.model.FactorChoice#getSource()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getYear <em>Year</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Year</em>'.
	 * @see org.heartwood.model.FactorChoice#getYear()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Year();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getRegion <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Region</em>'.
	 * @see org.heartwood.model.FactorChoice#getRegion()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Region();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getBoundary <em>Boundary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Boundary</em>'.
	 * @see org.heartwood.model.FactorChoice#getBoundary()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Boundary();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getGwp <em>Gwp</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gwp</em>'.
	 * @see org.heartwood.model.FactorChoice#getGwp()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Gwp();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#getBiogenic <em>Biogenic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Biogenic</em>'.
	 * @see org.heartwood.model.FactorChoice#getBiogenic()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_Biogenic();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorChoice#isVehicleAssumed <em>Vehicle Assumed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vehicle Assumed</em>'.
	 * @see org.heartwood.model.FactorChoice#isVehicleAssumed()
	 * @see #getFactorChoice()
	 * @generated
	 */
	EAttribute getFactorChoice_VehicleAssumed();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Recycling <em>Recycling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Recycling</em>'.
	 * @see org.heartwood.model.Recycling
	 * @generated
	 */
	EClass getRecycling();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getContent <em>Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Content</em>'.
	 * @see org.heartwood.model.Recycling#getContent()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_Content();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getRecycledFactor <em>Recycled Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recycled Factor</em>'.
	 * @see org.heartwood.model.Recycling#getRecycledFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_RecycledFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getRecycledShare <em>Recycled Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recycled Share</em>'.
	 * @see org.heartwood.model.Recycling#getRecycledShare()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_RecycledShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getRecyclingFactor <em>Recycling Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recycling Factor</em>'.
	 * @see org.heartwood.model.Recycling#getRecyclingFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_RecyclingFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getDisplacedFactor <em>Displaced Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Displaced Factor</em>'.
	 * @see org.heartwood.model.Recycling#getDisplacedFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_DisplacedFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getRecoveryShare <em>Recovery Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recovery Share</em>'.
	 * @see org.heartwood.model.Recycling#getRecoveryShare()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_RecoveryShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getRecoveryFactor <em>Recovery Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recovery Factor</em>'.
	 * @see org.heartwood.model.Recycling#getRecoveryFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_RecoveryFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getHeatingValue <em>Heating Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heating Value</em>'.
	 * @see org.heartwood.model.Recycling#getHeatingValue()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_HeatingValue();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getHeatEfficiency <em>Heat Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heat Efficiency</em>'.
	 * @see org.heartwood.model.Recycling#getHeatEfficiency()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_HeatEfficiency();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getHeatFactor <em>Heat Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heat Factor</em>'.
	 * @see org.heartwood.model.Recycling#getHeatFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_HeatFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getPowerEfficiency <em>Power Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power Efficiency</em>'.
	 * @see org.heartwood.model.Recycling#getPowerEfficiency()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_PowerEfficiency();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getPowerFactor <em>Power Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power Factor</em>'.
	 * @see org.heartwood.model.Recycling#getPowerFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_PowerFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getDisposalFactor <em>Disposal Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Disposal Factor</em>'.
	 * @see org.heartwood.model.Recycling#getDisposalFactor()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_DisposalFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Material</em>'.
	 * @see org.heartwood.model.Recycling#getMaterial()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getMaterialAllocation <em>Material Allocation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Material Allocation</em>'.
	 * @see org.heartwood.model.Recycling#getMaterialAllocation()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_MaterialAllocation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getEnergyAllocation <em>Energy Allocation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Energy Allocation</em>'.
	 * @see org.heartwood.model.Recycling#getEnergyAllocation()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_EnergyAllocation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getQualityIn <em>Quality In</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quality In</em>'.
	 * @see org.heartwood.model.Recycling#getQualityIn()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_QualityIn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Recycling#getQualityOut <em>Quality Out</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quality Out</em>'.
	 * @see org.heartwood.model.Recycling#getQualityOut()
	 * @see #getRecycling()
	 * @generated
	 */
	EAttribute getRecycling_QualityOut();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.DataQuality <em>Data Quality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Data Quality</em>'.
	 * @see org.heartwood.model.DataQuality
	 * @generated
	 */
	EClass getDataQuality();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DataQuality#getTir <em>Tir</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tir</em>'.
	 * @see org.heartwood.model.DataQuality#getTir()
	 * @see #getDataQuality()
	 * @generated
	 */
	EAttribute getDataQuality_Tir();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DataQuality#getTer <em>Ter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ter</em>'.
	 * @see org.heartwood.model.DataQuality#getTer()
	 * @see #getDataQuality()
	 * @generated
	 */
	EAttribute getDataQuality_Ter();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DataQuality#getGer <em>Ger</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ger</em>'.
	 * @see org.heartwood.model.DataQuality#getGer()
	 * @see #getDataQuality()
	 * @generated
	 */
	EAttribute getDataQuality_Ger();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Exchange <em>Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Exchange</em>'.
	 * @see org.heartwood.model.Exchange
	 * @generated
	 */
	EClass getExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Exchange#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.heartwood.model.Exchange#getType()
	 * @see #getExchange()
	 * @generated
	 */
	EAttribute getExchange_Type();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.Exchange#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Flow</em>'.
	 * @see org.heartwood.model.Exchange#getFlow()
	 * @see #getExchange()
	 * @generated
	 */
	EReference getExchange_Flow();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Exchange#getOwn <em>Own</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Own</em>'.
	 * @see org.heartwood.model.Exchange#getOwn()
	 * @see #getExchange()
	 * @generated
	 */
	EReference getExchange_Own();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Exchange#getWithout <em>Without</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Without</em>'.
	 * @see org.heartwood.model.Exchange#getWithout()
	 * @see #getExchange()
	 * @generated
	 */
	EAttribute getExchange_Without();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Exchange#getAmount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Amount</em>'.
	 * @see org.heartwood.model.Exchange#getAmount()
	 * @see #getExchange()
	 * @generated
	 */
	EReference getExchange_Amount();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.OutputExchange <em>Output Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Output Exchange</em>'.
	 * @see org.heartwood.model.OutputExchange
	 * @generated
	 */
	EClass getOutputExchange();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ProductExchange <em>Product Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Product Exchange</em>'.
	 * @see org.heartwood.model.ProductExchange
	 * @generated
	 */
	EClass getProductExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductExchange#getAllocationShare <em>Allocation Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allocation Share</em>'.
	 * @see org.heartwood.model.ProductExchange#getAllocationShare()
	 * @see #getProductExchange()
	 * @generated
	 */
	EAttribute getProductExchange_AllocationShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductExchange#getAllocationQuantity <em>Allocation Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allocation Quantity</em>'.
	 * @see org.heartwood.model.ProductExchange#getAllocationQuantity()
	 * @see #getProductExchange()
	 * @generated
	 */
	EAttribute getProductExchange_AllocationQuantity();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ProductExchange#getCurrency <em>Currency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Currency</em>'.
	 * @see org.heartwood.model.ProductExchange#getCurrency()
	 * @see #getProductExchange()
	 * @generated
	 */
	EAttribute getProductExchange_Currency();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.DownstreamExchange <em>Downstream Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Downstream Exchange</em>'.
	 * @see org.heartwood.model.DownstreamExchange
	 * @generated
	 */
	EClass getDownstreamExchange();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.DownstreamExchange#getProvider <em>Provider</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Provider</em>'.
	 * @see org.heartwood.model.DownstreamExchange#getProvider()
	 * @see #getDownstreamExchange()
	 * @generated
	 */
	EReference getDownstreamExchange_Provider();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DownstreamExchange#getShare <em>Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Share</em>'.
	 * @see org.heartwood.model.DownstreamExchange#getShare()
	 * @see #getDownstreamExchange()
	 * @generated
	 */
	EAttribute getDownstreamExchange_Share();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DownstreamExchange#getRouteMaterial <em>Route Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Route Material</em>'.
	 * @see org.heartwood.model.DownstreamExchange#getRouteMaterial()
	 * @see #getDownstreamExchange()
	 * @generated
	 */
	EAttribute getDownstreamExchange_RouteMaterial();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.LineExchange <em>Line Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Exchange</em>'.
	 * @see org.heartwood.model.LineExchange
	 * @generated
	 */
	EClass getLineExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getStage <em>Stage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stage</em>'.
	 * @see org.heartwood.model.LineExchange#getStage()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Stage();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.LineExchange#getProvider <em>Provider</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Provider</em>'.
	 * @see org.heartwood.model.LineExchange#getProvider()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Provider();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#isCutOff <em>Cut Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut Off</em>'.
	 * @see org.heartwood.model.LineExchange#isCutOff()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_CutOff();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getCutOffReason <em>Cut Off Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut Off Reason</em>'.
	 * @see org.heartwood.model.LineExchange#getCutOffReason()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_CutOffReason();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#isOff <em>Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off</em>'.
	 * @see org.heartwood.model.LineExchange#isOff()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Off();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.LineExchange#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Factor</em>'.
	 * @see org.heartwood.model.LineExchange#getFactor()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Factor();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.LineExchange#getQuality <em>Quality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Quality</em>'.
	 * @see org.heartwood.model.LineExchange#getQuality()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Quality();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.LineExchange#getLegs <em>Legs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Legs</em>'.
	 * @see org.heartwood.model.LineExchange#getLegs()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Legs();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.heartwood.model.LineExchange#getLoss()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#isDerived <em>Derived</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Derived</em>'.
	 * @see org.heartwood.model.LineExchange#isDerived()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Derived();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getDeducted <em>Deducted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deducted</em>'.
	 * @see org.heartwood.model.LineExchange#getDeducted()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Deducted();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getCertificate <em>Certificate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate</em>'.
	 * @see org.heartwood.model.LineExchange#getCertificate()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Certificate();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getCertified <em>Certified</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certified</em>'.
	 * @see org.heartwood.model.LineExchange#getCertified()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Certified();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getCertificatePeriod <em>Certificate Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Period</em>'.
	 * @see org.heartwood.model.LineExchange#getCertificatePeriod()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_CertificatePeriod();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getDisplaces <em>Displaces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Displaces</em>'.
	 * @see org.heartwood.model.LineExchange#getDisplaces()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Displaces();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getDisplacementRatio <em>Displacement Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Displacement Ratio</em>'.
	 * @see org.heartwood.model.LineExchange#getDisplacementRatio()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_DisplacementRatio();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.LineExchange#getCausalShares <em>Causal Shares</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Causal Shares</em>'.
	 * @see org.heartwood.model.LineExchange#getCausalShares()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_CausalShares();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.LineExchange#getRecycling <em>Recycling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Recycling</em>'.
	 * @see org.heartwood.model.LineExchange#getRecycling()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Recycling();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getPurchased <em>Purchased</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purchased</em>'.
	 * @see org.heartwood.model.LineExchange#getPurchased()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Purchased();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getOpeningStock <em>Opening Stock</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Opening Stock</em>'.
	 * @see org.heartwood.model.LineExchange#getOpeningStock()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_OpeningStock();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getClosingStock <em>Closing Stock</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Closing Stock</em>'.
	 * @see org.heartwood.model.LineExchange#getClosingStock()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_ClosingStock();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getSupplierAddress <em>Supplier Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supplier Address</em>'.
	 * @see org.heartwood.model.LineExchange#getSupplierAddress()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_SupplierAddress();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getPurpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purpose</em>'.
	 * @see org.heartwood.model.LineExchange#getPurpose()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Purpose();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getTreatmentMethod <em>Treatment Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Treatment Method</em>'.
	 * @see org.heartwood.model.LineExchange#getTreatmentMethod()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_TreatmentMethod();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getRoute <em>Route</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Route</em>'.
	 * @see org.heartwood.model.LineExchange#getRoute()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Route();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.LineExchange#getAdvice <em>Advice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Advice</em>'.
	 * @see org.heartwood.model.LineExchange#getAdvice()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_Advice();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getCompartment <em>Compartment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Compartment</em>'.
	 * @see org.heartwood.model.LineExchange#getCompartment()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_Compartment();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getFlowId <em>Flow Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow Id</em>'.
	 * @see org.heartwood.model.LineExchange#getFlowId()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_FlowId();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.LineExchange#getFlowLocation <em>Flow Location</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow Location</em>'.
	 * @see org.heartwood.model.LineExchange#getFlowLocation()
	 * @see #getLineExchange()
	 * @generated
	 */
	EAttribute getLineExchange_FlowLocation();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.LineExchange#getPluginValues <em>Plugin Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Plugin Values</em>'.
	 * @see org.heartwood.model.LineExchange#getPluginValues()
	 * @see #getLineExchange()
	 * @generated
	 */
	EReference getLineExchange_PluginValues();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Trip <em>Trip</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Trip</em>'.
	 * @see org.heartwood.model.Trip
	 * @generated
	 */
	EClass getTrip();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getDistance <em>Distance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distance</em>'.
	 * @see org.heartwood.model.Trip#getDistance()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_Distance();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getFuelUse <em>Fuel Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fuel Use</em>'.
	 * @see org.heartwood.model.Trip#getFuelUse()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_FuelUse();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getFuelDensity <em>Fuel Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fuel Density</em>'.
	 * @see org.heartwood.model.Trip#getFuelDensity()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_FuelDensity();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getLoadShare <em>Load Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Load Share</em>'.
	 * @see org.heartwood.model.Trip#getLoadShare()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_LoadShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getPayload <em>Payload</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Payload</em>'.
	 * @see org.heartwood.model.Trip#getPayload()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_Payload();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Trip#getSupplyFactor <em>Supply Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supply Factor</em>'.
	 * @see org.heartwood.model.Trip#getSupplyFactor()
	 * @see #getTrip()
	 * @generated
	 */
	EAttribute getTrip_SupplyFactor();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.TransportLeg <em>Transport Leg</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transport Leg</em>'.
	 * @see org.heartwood.model.TransportLeg
	 * @generated
	 */
	EClass getTransportLeg();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.TransportLeg#getFollows <em>Follows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Follows</em>'.
	 * @see org.heartwood.model.TransportLeg#getFollows()
	 * @see #getTransportLeg()
	 * @generated
	 */
	EReference getTransportLeg_Follows();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.TransportLeg#getTrip <em>Trip</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Trip</em>'.
	 * @see org.heartwood.model.TransportLeg#getTrip()
	 * @see #getTransportLeg()
	 * @generated
	 */
	EReference getTransportLeg_Trip();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.TransportLeg#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Factor</em>'.
	 * @see org.heartwood.model.TransportLeg#getFactor()
	 * @see #getTransportLeg()
	 * @generated
	 */
	EReference getTransportLeg_Factor();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.TransportExchange <em>Transport Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transport Exchange</em>'.
	 * @see org.heartwood.model.TransportExchange
	 * @generated
	 */
	EClass getTransportExchange();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.TransportExchange#getTrip <em>Trip</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Trip</em>'.
	 * @see org.heartwood.model.TransportExchange#getTrip()
	 * @see #getTransportExchange()
	 * @generated
	 */
	EReference getTransportExchange_Trip();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.MachineExchange <em>Machine Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Machine Exchange</em>'.
	 * @see org.heartwood.model.MachineExchange
	 * @generated
	 */
	EClass getMachineExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.MachineExchange#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.heartwood.model.MachineExchange#getPower()
	 * @see #getMachineExchange()
	 * @generated
	 */
	EAttribute getMachineExchange_Power();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.MachineExchange#getIdlePower <em>Idle Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Idle Power</em>'.
	 * @see org.heartwood.model.MachineExchange#getIdlePower()
	 * @see #getMachineExchange()
	 * @generated
	 */
	EAttribute getMachineExchange_IdlePower();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.MachineExchange#getIdleTime <em>Idle Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Idle Time</em>'.
	 * @see org.heartwood.model.MachineExchange#getIdleTime()
	 * @see #getMachineExchange()
	 * @generated
	 */
	EAttribute getMachineExchange_IdleTime();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.FuelExchange <em>Fuel Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fuel Exchange</em>'.
	 * @see org.heartwood.model.FuelExchange
	 * @generated
	 */
	EClass getFuelExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FuelExchange#getNcv <em>Ncv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ncv</em>'.
	 * @see org.heartwood.model.FuelExchange#getNcv()
	 * @see #getFuelExchange()
	 * @generated
	 */
	EAttribute getFuelExchange_Ncv();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FuelExchange#getCarbonContent <em>Carbon Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Carbon Content</em>'.
	 * @see org.heartwood.model.FuelExchange#getCarbonContent()
	 * @see #getFuelExchange()
	 * @generated
	 */
	EAttribute getFuelExchange_CarbonContent();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FuelExchange#getOxidation <em>Oxidation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Oxidation</em>'.
	 * @see org.heartwood.model.FuelExchange#getOxidation()
	 * @see #getFuelExchange()
	 * @generated
	 */
	EAttribute getFuelExchange_Oxidation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FuelExchange#getSupplyFactor <em>Supply Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supply Factor</em>'.
	 * @see org.heartwood.model.FuelExchange#getSupplyFactor()
	 * @see #getFuelExchange()
	 * @generated
	 */
	EAttribute getFuelExchange_SupplyFactor();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.HeatCarrierExchange <em>Heat Carrier Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Heat Carrier Exchange</em>'.
	 * @see org.heartwood.model.HeatCarrierExchange
	 * @generated
	 */
	EClass getHeatCarrierExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.HeatCarrierExchange#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.heartwood.model.HeatCarrierExchange#getPressure()
	 * @see #getHeatCarrierExchange()
	 * @generated
	 */
	EAttribute getHeatCarrierExchange_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.HeatCarrierExchange#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.heartwood.model.HeatCarrierExchange#getTemperature()
	 * @see #getHeatCarrierExchange()
	 * @generated
	 */
	EAttribute getHeatCarrierExchange_Temperature();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.WastewaterExchange <em>Wastewater Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wastewater Exchange</em>'.
	 * @see org.heartwood.model.WastewaterExchange
	 * @generated
	 */
	EClass getWastewaterExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getCodIn <em>Cod In</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cod In</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getCodIn()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_CodIn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getCodOut <em>Cod Out</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cod Out</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getCodOut()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_CodOut();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getCodRemoved <em>Cod Removed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cod Removed</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getCodRemoved()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_CodRemoved();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getBo <em>Bo</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bo</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getBo()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_Bo();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getMcf <em>Mcf</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mcf</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getMcf()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_Mcf();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getSludge <em>Sludge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sludge</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getSludge()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_Sludge();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.WastewaterExchange#getMethaneRecovered <em>Methane Recovered</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Methane Recovered</em>'.
	 * @see org.heartwood.model.WastewaterExchange#getMethaneRecovered()
	 * @see #getWastewaterExchange()
	 * @generated
	 */
	EAttribute getWastewaterExchange_MethaneRecovered();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.BiomassExchange <em>Biomass Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Biomass Exchange</em>'.
	 * @see org.heartwood.model.BiomassExchange
	 * @generated
	 */
	EClass getBiomassExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.BiomassExchange#getBurntShare <em>Burnt Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Burnt Share</em>'.
	 * @see org.heartwood.model.BiomassExchange#getBurntShare()
	 * @see #getBiomassExchange()
	 * @generated
	 */
	EAttribute getBiomassExchange_BurntShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.BiomassExchange#getBoilerEfficiency <em>Boiler Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Boiler Efficiency</em>'.
	 * @see org.heartwood.model.BiomassExchange#getBoilerEfficiency()
	 * @see #getBiomassExchange()
	 * @generated
	 */
	EAttribute getBiomassExchange_BoilerEfficiency();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.BiomassExchange#getHeatShare <em>Heat Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heat Share</em>'.
	 * @see org.heartwood.model.BiomassExchange#getHeatShare()
	 * @see #getBiomassExchange()
	 * @generated
	 */
	EAttribute getBiomassExchange_HeatShare();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.StorageExchange <em>Storage Exchange</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Storage Exchange</em>'.
	 * @see org.heartwood.model.StorageExchange
	 * @generated
	 */
	EClass getStorageExchange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.StorageExchange#getLife <em>Life</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Life</em>'.
	 * @see org.heartwood.model.StorageExchange#getLife()
	 * @see #getStorageExchange()
	 * @generated
	 */
	EAttribute getStorageExchange_Life();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Variant <em>Variant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Variant</em>'.
	 * @see org.heartwood.model.Variant
	 * @generated
	 */
	EClass getVariant();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Variant#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Variant#getName()
	 * @see #getVariant()
	 * @generated
	 */
	EAttribute getVariant_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Variant#getChanges <em>Changes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Changes</em>'.
	 * @see org.heartwood.model.Variant#getChanges()
	 * @see #getVariant()
	 * @generated
	 */
	EReference getVariant_Changes();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.Variant#getAdvice <em>Advice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Advice</em>'.
	 * @see org.heartwood.model.Variant#getAdvice()
	 * @see #getVariant()
	 * @generated
	 */
	EReference getVariant_Advice();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Change <em>Change</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Change</em>'.
	 * @see org.heartwood.model.Change
	 * @generated
	 */
	EClass getChange();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.Change#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Target</em>'.
	 * @see org.heartwood.model.Change#getTarget()
	 * @see #getChange()
	 * @generated
	 */
	EReference getChange_Target();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ValueChange <em>Value Change</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Value Change</em>'.
	 * @see org.heartwood.model.ValueChange
	 * @generated
	 */
	EClass getValueChange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ValueChange#getField <em>Field</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Field</em>'.
	 * @see org.heartwood.model.ValueChange#getField()
	 * @see #getValueChange()
	 * @generated
	 */
	EAttribute getValueChange_Field();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.ValueChange#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.heartwood.model.ValueChange#getValue()
	 * @see #getValueChange()
	 * @generated
	 */
	EAttribute getValueChange_Value();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.ProviderChange <em>Provider Change</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Provider Change</em>'.
	 * @see org.heartwood.model.ProviderChange
	 * @generated
	 */
	EClass getProviderChange();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.ProviderChange#getProvider <em>Provider</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Provider</em>'.
	 * @see org.heartwood.model.ProviderChange#getProvider()
	 * @see #getProviderChange()
	 * @generated
	 */
	EReference getProviderChange_Provider();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.SwitchChange <em>Switch Change</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Switch Change</em>'.
	 * @see org.heartwood.model.SwitchChange
	 * @generated
	 */
	EClass getSwitchChange();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.SwitchChange#isOff <em>Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off</em>'.
	 * @see org.heartwood.model.SwitchChange#isOff()
	 * @see #getSwitchChange()
	 * @generated
	 */
	EAttribute getSwitchChange_Off();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedFactor <em>Pinned Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Factor</em>'.
	 * @see org.heartwood.model.PinnedFactor
	 * @generated
	 */
	EClass getPinnedFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getLibrary <em>Library</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Library</em>'.
	 * @see org.heartwood.model.PinnedFactor#getLibrary()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Library();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getLibraryVersion <em>Library Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Library Version</em>'.
	 * @see org.heartwood.model.PinnedFactor#getLibraryVersion()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_LibraryVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getEntry <em>Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Entry</em>'.
	 * @see org.heartwood.model.PinnedFactor#getEntry()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Entry();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getCategory <em>Category</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Category</em>'.
	 * @see org.heartwood.model.PinnedFactor#getCategory()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Category();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getNameZh <em>Name Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name Zh</em>'.
	 * @see org.heartwood.model.PinnedFactor#getNameZh()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_NameZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getNameEn <em>Name En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name En</em>'.
	 * @see org.heartwood.model.PinnedFactor#getNameEn()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_NameEn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.heartwood.model.PinnedFactor#getValue()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.PinnedFactor#getUnit()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getCarbonContent <em>Carbon Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Carbon Content</em>'.
	 * @see org.heartwood.model.PinnedFactor#getCarbonContent()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_CarbonContent();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getOxidation <em>Oxidation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Oxidation</em>'.
	 * @see org.heartwood.model.PinnedFactor#getOxidation()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Oxidation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.heartwood.model.PinnedFactor#getKind()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getYear <em>Year</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Year</em>'.
	 * @see org.heartwood.model.PinnedFactor#getYear()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Year();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getRegion <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Region</em>'.
	 * @see org.heartwood.model.PinnedFactor#getRegion()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Region();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getTable <em>Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Table</em>'.
	 * @see org.heartwood.model.PinnedFactor#getTable()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Table();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getSourceZh <em>Source Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source Zh</em>'.
	 * @see org.heartwood.model.PinnedFactor#getSourceZh()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_SourceZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getSourceEn <em>Source En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source En</em>'.
	 * @see org.heartwood.model.PinnedFactor#getSourceEn()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_SourceEn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getPrinted <em>Printed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Printed</em>'.
	 * @see org.heartwood.model.PinnedFactor#getPrinted()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Printed();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getCautionZh <em>Caution Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Caution Zh</em>'.
	 * @see org.heartwood.model.PinnedFactor#getCautionZh()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_CautionZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFactor#getCautionEn <em>Caution En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Caution En</em>'.
	 * @see org.heartwood.model.PinnedFactor#getCautionEn()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_CautionEn();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.PinnedFactor#getErrata <em>Errata</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Errata</em>'.
	 * @see org.heartwood.model.PinnedFactor#getErrata()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EAttribute getPinnedFactor_Errata();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedFactor#getGases <em>Gases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Gases</em>'.
	 * @see org.heartwood.model.PinnedFactor#getGases()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EReference getPinnedFactor_Gases();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedFactor#getRequests <em>Requests</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Requests</em>'.
	 * @see org.heartwood.model.PinnedFactor#getRequests()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EReference getPinnedFactor_Requests();

	/**
	 * Returns the meta object for the containment reference '{@link org.heartwood.model.PinnedFactor#getSourceStudy <em>Source Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Source Study</em>'.
	 * @see org.heartwood.model.PinnedFactor#getSourceStudy()
	 * @see #getPinnedFactor()
	 * @generated
	 */
	EReference getPinnedFactor_SourceStudy();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedStudy <em>Pinned Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Study</em>'.
	 * @see org.heartwood.model.PinnedStudy
	 * @generated
	 */
	EClass getPinnedStudy();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.PinnedStudy#getStages <em>Stages</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Stages</em>'.
	 * @see org.heartwood.model.PinnedStudy#getStages()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_Stages();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedStudy#getBiogenicCo2 <em>Biogenic Co2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Biogenic Co2</em>'.
	 * @see org.heartwood.model.PinnedStudy#getBiogenicCo2()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_BiogenicCo2();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedStudy#getBiogenicRemovals <em>Biogenic Removals</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Biogenic Removals</em>'.
	 * @see org.heartwood.model.PinnedStudy#getBiogenicRemovals()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_BiogenicRemovals();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedStudy#getHeld <em>Held</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Held</em>'.
	 * @see org.heartwood.model.PinnedStudy#getHeld()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_Held();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedStudy#getBiogenicOther <em>Biogenic Other</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Biogenic Other</em>'.
	 * @see org.heartwood.model.PinnedStudy#getBiogenicOther()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_BiogenicOther();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedStudy#getCredits <em>Credits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Credits</em>'.
	 * @see org.heartwood.model.PinnedStudy#getCredits()
	 * @see #getPinnedStudy()
	 * @generated
	 */
	EAttribute getPinnedStudy_Credits();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.GasShare <em>Gas Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Gas Share</em>'.
	 * @see org.heartwood.model.GasShare
	 * @generated
	 */
	EClass getGasShare();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.GasShare#getGas <em>Gas</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gas</em>'.
	 * @see org.heartwood.model.GasShare#getGas()
	 * @see #getGasShare()
	 * @generated
	 */
	EAttribute getGasShare_Gas();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.GasShare#getMass <em>Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass</em>'.
	 * @see org.heartwood.model.GasShare#getMass()
	 * @see #getGasShare()
	 * @generated
	 */
	EAttribute getGasShare_Mass();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.FactorRequest <em>Factor Request</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Factor Request</em>'.
	 * @see org.heartwood.model.FactorRequest
	 * @generated
	 */
	EClass getFactorRequest();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorRequest#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.heartwood.model.FactorRequest#getRole()
	 * @see #getFactorRequest()
	 * @generated
	 */
	EAttribute getFactorRequest_Role();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorRequest#getAsked <em>Asked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Asked</em>'.
	 * @see org.heartwood.model.FactorRequest#getAsked()
	 * @see #getFactorRequest()
	 * @generated
	 */
	EAttribute getFactorRequest_Asked();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.FactorRequest#getStandard <em>Standard</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard</em>'.
	 * @see org.heartwood.model.FactorRequest#getStandard()
	 * @see #getFactorRequest()
	 * @generated
	 */
	EAttribute getFactorRequest_Standard();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Diagram <em>Diagram</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Diagram</em>'.
	 * @see org.heartwood.model.Diagram
	 * @generated
	 */
	EClass getDiagram();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Diagram#getNodes <em>Nodes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Nodes</em>'.
	 * @see org.heartwood.model.Diagram#getNodes()
	 * @see #getDiagram()
	 * @generated
	 */
	EReference getDiagram_Nodes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Diagram#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Notes</em>'.
	 * @see org.heartwood.model.Diagram#getNotes()
	 * @see #getDiagram()
	 * @generated
	 */
	EReference getDiagram_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Diagram#getLinks <em>Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Links</em>'.
	 * @see org.heartwood.model.Diagram#getLinks()
	 * @see #getDiagram()
	 * @generated
	 */
	EReference getDiagram_Links();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Diagram#getUtilities <em>Utilities</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Utilities</em>'.
	 * @see org.heartwood.model.Diagram#getUtilities()
	 * @see #getDiagram()
	 * @generated
	 */
	EAttribute getDiagram_Utilities();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Diagram#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.heartwood.model.Diagram#getWidth()
	 * @see #getDiagram()
	 * @generated
	 */
	EAttribute getDiagram_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Diagram#getBurden <em>Burden</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Burden</em>'.
	 * @see org.heartwood.model.Diagram#getBurden()
	 * @see #getDiagram()
	 * @generated
	 */
	EAttribute getDiagram_Burden();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Diagram#getRoutes <em>Routes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Routes</em>'.
	 * @see org.heartwood.model.Diagram#getRoutes()
	 * @see #getDiagram()
	 * @generated
	 */
	EAttribute getDiagram_Routes();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.DiagramNode <em>Diagram Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Diagram Node</em>'.
	 * @see org.heartwood.model.DiagramNode
	 * @generated
	 */
	EClass getDiagramNode();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.DiagramNode#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Element</em>'.
	 * @see org.heartwood.model.DiagramNode#getElement()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EReference getDiagramNode_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNode#getPart <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Part</em>'.
	 * @see org.heartwood.model.DiagramNode#getPart()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EAttribute getDiagramNode_Part();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNode#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.heartwood.model.DiagramNode#getX()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EAttribute getDiagramNode_X();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNode#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.heartwood.model.DiagramNode#getY()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EAttribute getDiagramNode_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNode#isExpanded <em>Expanded</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Expanded</em>'.
	 * @see org.heartwood.model.DiagramNode#isExpanded()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EAttribute getDiagramNode_Expanded();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNode#isUnfolded <em>Unfolded</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unfolded</em>'.
	 * @see org.heartwood.model.DiagramNode#isUnfolded()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EAttribute getDiagramNode_Unfolded();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.DiagramNode#getProduct <em>Product</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Product</em>'.
	 * @see org.heartwood.model.DiagramNode#getProduct()
	 * @see #getDiagramNode()
	 * @generated
	 */
	EReference getDiagramNode_Product();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.DiagramLink <em>Diagram Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Diagram Link</em>'.
	 * @see org.heartwood.model.DiagramLink
	 * @generated
	 */
	EClass getDiagramLink();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramLink#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.heartwood.model.DiagramLink#getElement()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramLink#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.heartwood.model.DiagramLink#getSource()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramLink#getSourcePart <em>Source Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source Part</em>'.
	 * @see org.heartwood.model.DiagramLink#getSourcePart()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_SourcePart();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramLink#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.heartwood.model.DiagramLink#getTarget()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_Target();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramLink#getTargetPart <em>Target Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target Part</em>'.
	 * @see org.heartwood.model.DiagramLink#getTargetPart()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_TargetPart();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.DiagramLink#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Points</em>'.
	 * @see org.heartwood.model.DiagramLink#getPoints()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EAttribute getDiagramLink_Points();

	/**
	 * Returns the meta object for the reference '{@link org.heartwood.model.DiagramLink#getProduct <em>Product</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Product</em>'.
	 * @see org.heartwood.model.DiagramLink#getProduct()
	 * @see #getDiagramLink()
	 * @generated
	 */
	EReference getDiagramLink_Product();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.DiagramNote <em>Diagram Note</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Diagram Note</em>'.
	 * @see org.heartwood.model.DiagramNote
	 * @generated
	 */
	EClass getDiagramNote();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNote#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.heartwood.model.DiagramNote#getX()
	 * @see #getDiagramNote()
	 * @generated
	 */
	EAttribute getDiagramNote_X();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNote#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.heartwood.model.DiagramNote#getY()
	 * @see #getDiagramNote()
	 * @generated
	 */
	EAttribute getDiagramNote_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNote#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.heartwood.model.DiagramNote#getWidth()
	 * @see #getDiagramNote()
	 * @generated
	 */
	EAttribute getDiagramNote_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.DiagramNote#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.heartwood.model.DiagramNote#getHeight()
	 * @see #getDiagramNote()
	 * @generated
	 */
	EAttribute getDiagramNote_Height();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Review <em>Review</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Review</em>'.
	 * @see org.heartwood.model.Review
	 * @generated
	 */
	EClass getReview();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Review#getSignatures <em>Signatures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Signatures</em>'.
	 * @see org.heartwood.model.Review#getSignatures()
	 * @see #getReview()
	 * @generated
	 */
	EReference getReview_Signatures();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Review#getComments <em>Comments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Comments</em>'.
	 * @see org.heartwood.model.Review#getComments()
	 * @see #getReview()
	 * @generated
	 */
	EReference getReview_Comments();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Review#getDecisions <em>Decisions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Decisions</em>'.
	 * @see org.heartwood.model.Review#getDecisions()
	 * @see #getReview()
	 * @generated
	 */
	EReference getReview_Decisions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Review#getVersions <em>Versions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Versions</em>'.
	 * @see org.heartwood.model.Review#getVersions()
	 * @see #getReview()
	 * @generated
	 */
	EReference getReview_Versions();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Signature <em>Signature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Signature</em>'.
	 * @see org.heartwood.model.Signature
	 * @generated
	 */
	EClass getSignature();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Signature#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.heartwood.model.Signature#getRole()
	 * @see #getSignature()
	 * @generated
	 */
	EAttribute getSignature_Role();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Signature#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.Signature#getName()
	 * @see #getSignature()
	 * @generated
	 */
	EAttribute getSignature_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Signature#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.heartwood.model.Signature#getDate()
	 * @see #getSignature()
	 * @generated
	 */
	EAttribute getSignature_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Signature#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Version</em>'.
	 * @see org.heartwood.model.Signature#getVersion()
	 * @see #getSignature()
	 * @generated
	 */
	EAttribute getSignature_Version();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Signature#getDecisions <em>Decisions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Decisions</em>'.
	 * @see org.heartwood.model.Signature#getDecisions()
	 * @see #getSignature()
	 * @generated
	 */
	EReference getSignature_Decisions();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.SignedVersion <em>Signed Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Signed Version</em>'.
	 * @see org.heartwood.model.SignedVersion
	 * @generated
	 */
	EClass getSignedVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.SignedVersion#getDigest <em>Digest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Digest</em>'.
	 * @see org.heartwood.model.SignedVersion#getDigest()
	 * @see #getSignedVersion()
	 * @generated
	 */
	EAttribute getSignedVersion_Digest();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.SignedVersion#getContent <em>Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Content</em>'.
	 * @see org.heartwood.model.SignedVersion#getContent()
	 * @see #getSignedVersion()
	 * @generated
	 */
	EAttribute getSignedVersion_Content();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Comment <em>Comment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Comment</em>'.
	 * @see org.heartwood.model.Comment
	 * @generated
	 */
	EClass getComment();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.heartwood.model.Comment#getNumber()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Number();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.heartwood.model.Comment#getElement()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getRule <em>Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule</em>'.
	 * @see org.heartwood.model.Comment#getRule()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Rule();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getClause <em>Clause</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clause</em>'.
	 * @see org.heartwood.model.Comment#getClause()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Clause();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getSubject <em>Subject</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Subject</em>'.
	 * @see org.heartwood.model.Comment#getSubject()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Subject();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Comment#getProducts <em>Products</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Products</em>'.
	 * @see org.heartwood.model.Comment#getProducts()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_Products();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getSettledBy <em>Settled By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Settled By</em>'.
	 * @see org.heartwood.model.Comment#getSettledBy()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_SettledBy();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Comment#getSettledOn <em>Settled On</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Settled On</em>'.
	 * @see org.heartwood.model.Comment#getSettledOn()
	 * @see #getComment()
	 * @generated
	 */
	EAttribute getComment_SettledOn();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.Comment#getRemarks <em>Remarks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Remarks</em>'.
	 * @see org.heartwood.model.Comment#getRemarks()
	 * @see #getComment()
	 * @generated
	 */
	EReference getComment_Remarks();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Remark <em>Remark</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Remark</em>'.
	 * @see org.heartwood.model.Remark
	 * @generated
	 */
	EClass getRemark();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Remark#getAuthor <em>Author</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Author</em>'.
	 * @see org.heartwood.model.Remark#getAuthor()
	 * @see #getRemark()
	 * @generated
	 */
	EAttribute getRemark_Author();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Remark#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.heartwood.model.Remark#getDate()
	 * @see #getRemark()
	 * @generated
	 */
	EAttribute getRemark_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Remark#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.heartwood.model.Remark#getText()
	 * @see #getRemark()
	 * @generated
	 */
	EAttribute getRemark_Text();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.Decision <em>Decision</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Decision</em>'.
	 * @see org.heartwood.model.Decision
	 * @generated
	 */
	EClass getDecision();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getStandard <em>Standard</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard</em>'.
	 * @see org.heartwood.model.Decision#getStandard()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Standard();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getRule <em>Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule</em>'.
	 * @see org.heartwood.model.Decision#getRule()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Rule();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getClause <em>Clause</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clause</em>'.
	 * @see org.heartwood.model.Decision#getClause()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Clause();

	/**
	 * Returns the meta object for the attribute list '{@link org.heartwood.model.Decision#getProducts <em>Products</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Products</em>'.
	 * @see org.heartwood.model.Decision#getProducts()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Products();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getVerdict <em>Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verdict</em>'.
	 * @see org.heartwood.model.Decision#getVerdict()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Verdict();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.heartwood.model.Decision#getReason()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Reason();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getAuthor <em>Author</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Author</em>'.
	 * @see org.heartwood.model.Decision#getAuthor()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Author();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.Decision#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.heartwood.model.Decision#getDate()
	 * @see #getDecision()
	 * @generated
	 */
	EAttribute getDecision_Date();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedMethod <em>Pinned Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Method</em>'.
	 * @see org.heartwood.model.PinnedMethod
	 * @generated
	 */
	EClass getPinnedMethod();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.heartwood.model.PinnedMethod#getMethod()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getVersion <em>Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Version</em>'.
	 * @see org.heartwood.model.PinnedMethod#getVersion()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_Version();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.heartwood.model.PinnedMethod#getFingerprint()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_Fingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getMatching <em>Matching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Matching</em>'.
	 * @see org.heartwood.model.PinnedMethod#getMatching()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_Matching();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getNameZh <em>Name Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name Zh</em>'.
	 * @see org.heartwood.model.PinnedMethod#getNameZh()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_NameZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getNameEn <em>Name En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name En</em>'.
	 * @see org.heartwood.model.PinnedMethod#getNameEn()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_NameEn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getCreditZh <em>Credit Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Credit Zh</em>'.
	 * @see org.heartwood.model.PinnedMethod#getCreditZh()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_CreditZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedMethod#getCreditEn <em>Credit En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Credit En</em>'.
	 * @see org.heartwood.model.PinnedMethod#getCreditEn()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EAttribute getPinnedMethod_CreditEn();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedMethod#getIndicators <em>Indicators</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Indicators</em>'.
	 * @see org.heartwood.model.PinnedMethod#getIndicators()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EReference getPinnedMethod_Indicators();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedMethod#getWeightings <em>Weightings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Weightings</em>'.
	 * @see org.heartwood.model.PinnedMethod#getWeightings()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EReference getPinnedMethod_Weightings();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedMethod#getFlows <em>Flows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Flows</em>'.
	 * @see org.heartwood.model.PinnedMethod#getFlows()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EReference getPinnedMethod_Flows();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedMethod#getCharacterisations <em>Characterisations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Characterisations</em>'.
	 * @see org.heartwood.model.PinnedMethod#getCharacterisations()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EReference getPinnedMethod_Characterisations();

	/**
	 * Returns the meta object for the containment reference list '{@link org.heartwood.model.PinnedMethod#getProducts <em>Products</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Products</em>'.
	 * @see org.heartwood.model.PinnedMethod#getProducts()
	 * @see #getPinnedMethod()
	 * @generated
	 */
	EReference getPinnedMethod_Products();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedIndicator <em>Pinned Indicator</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Indicator</em>'.
	 * @see org.heartwood.model.PinnedIndicator
	 * @generated
	 */
	EClass getPinnedIndicator();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedIndicator#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.heartwood.model.PinnedIndicator#getKey()
	 * @see #getPinnedIndicator()
	 * @generated
	 */
	EAttribute getPinnedIndicator_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedIndicator#getNameZh <em>Name Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name Zh</em>'.
	 * @see org.heartwood.model.PinnedIndicator#getNameZh()
	 * @see #getPinnedIndicator()
	 * @generated
	 */
	EAttribute getPinnedIndicator_NameZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedIndicator#getNameEn <em>Name En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name En</em>'.
	 * @see org.heartwood.model.PinnedIndicator#getNameEn()
	 * @see #getPinnedIndicator()
	 * @generated
	 */
	EAttribute getPinnedIndicator_NameEn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedIndicator#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.PinnedIndicator#getUnit()
	 * @see #getPinnedIndicator()
	 * @generated
	 */
	EAttribute getPinnedIndicator_Unit();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedWeighting <em>Pinned Weighting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Weighting</em>'.
	 * @see org.heartwood.model.PinnedWeighting
	 * @generated
	 */
	EClass getPinnedWeighting();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedWeighting#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.heartwood.model.PinnedWeighting#getName()
	 * @see #getPinnedWeighting()
	 * @generated
	 */
	EAttribute getPinnedWeighting_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedWeighting#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.PinnedWeighting#getUnit()
	 * @see #getPinnedWeighting()
	 * @generated
	 */
	EAttribute getPinnedWeighting_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedWeighting#getReferences <em>References</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>References</em>'.
	 * @see org.heartwood.model.PinnedWeighting#getReferences()
	 * @see #getPinnedWeighting()
	 * @generated
	 */
	EAttribute getPinnedWeighting_References();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedWeighting#getWeights <em>Weights</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weights</em>'.
	 * @see org.heartwood.model.PinnedWeighting#getWeights()
	 * @see #getPinnedWeighting()
	 * @generated
	 */
	EAttribute getPinnedWeighting_Weights();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedFlow <em>Pinned Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Flow</em>'.
	 * @see org.heartwood.model.PinnedFlow
	 * @generated
	 */
	EClass getPinnedFlow();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getFlowId <em>Flow Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow Id</em>'.
	 * @see org.heartwood.model.PinnedFlow#getFlowId()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_FlowId();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getNameZh <em>Name Zh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name Zh</em>'.
	 * @see org.heartwood.model.PinnedFlow#getNameZh()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_NameZh();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getNameEn <em>Name En</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name En</em>'.
	 * @see org.heartwood.model.PinnedFlow#getNameEn()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_NameEn();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getCas <em>Cas</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cas</em>'.
	 * @see org.heartwood.model.PinnedFlow#getCas()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_Cas();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getCompartment <em>Compartment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Compartment</em>'.
	 * @see org.heartwood.model.PinnedFlow#getCompartment()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_Compartment();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedFlow#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.PinnedFlow#getUnit()
	 * @see #getPinnedFlow()
	 * @generated
	 */
	EAttribute getPinnedFlow_Unit();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedCharacterisation <em>Pinned Characterisation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Characterisation</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation
	 * @generated
	 */
	EClass getPinnedCharacterisation();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getAsked <em>Asked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Asked</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getAsked()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Asked();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getFlow()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getListed <em>Listed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Listed</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getListed()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Listed();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getMatch <em>Match</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Match</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getMatch()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Match();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getMapping <em>Mapping</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mapping</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getMapping()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Mapping();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getConversion <em>Conversion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conversion</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getConversion()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Conversion();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getValues()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Values();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getDirections <em>Directions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Directions</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getDirections()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Directions();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedCharacterisation#getLocations <em>Locations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locations</em>'.
	 * @see org.heartwood.model.PinnedCharacterisation#getLocations()
	 * @see #getPinnedCharacterisation()
	 * @generated
	 */
	EAttribute getPinnedCharacterisation_Locations();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PinnedScores <em>Pinned Scores</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Scores</em>'.
	 * @see org.heartwood.model.PinnedScores
	 * @generated
	 */
	EClass getPinnedScores();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor</em>'.
	 * @see org.heartwood.model.PinnedScores#getFactor()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Factor();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.heartwood.model.PinnedScores#getValues()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Values();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getUnassessed <em>Unassessed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unassessed</em>'.
	 * @see org.heartwood.model.PinnedScores#getUnassessed()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Unassessed();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getOpposed <em>Opposed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Opposed</em>'.
	 * @see org.heartwood.model.PinnedScores#getOpposed()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Opposed();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getUnassessedMass <em>Unassessed Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unassessed Mass</em>'.
	 * @see org.heartwood.model.PinnedScores#getUnassessedMass()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_UnassessedMass();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getMass <em>Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass</em>'.
	 * @see org.heartwood.model.PinnedScores#getMass()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Mass();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getUnassessedFootprint <em>Unassessed Footprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unassessed Footprint</em>'.
	 * @see org.heartwood.model.PinnedScores#getUnassessedFootprint()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_UnassessedFootprint();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getCo2eAlone <em>Co2e Alone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Co2e Alone</em>'.
	 * @see org.heartwood.model.PinnedScores#getCo2eAlone()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Co2eAlone();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PinnedScores#getEditions <em>Editions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Editions</em>'.
	 * @see org.heartwood.model.PinnedScores#getEditions()
	 * @see #getPinnedScores()
	 * @generated
	 */
	EAttribute getPinnedScores_Editions();

	/**
	 * Returns the meta object for class '{@link org.heartwood.model.PluginValue <em>Plugin Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plugin Value</em>'.
	 * @see org.heartwood.model.PluginValue
	 * @generated
	 */
	EClass getPluginValue();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PluginValue#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.heartwood.model.PluginValue#getKey()
	 * @see #getPluginValue()
	 * @generated
	 */
	EAttribute getPluginValue_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PluginValue#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.heartwood.model.PluginValue#getValue()
	 * @see #getPluginValue()
	 * @generated
	 */
	EAttribute getPluginValue_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PluginValue#isFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.heartwood.model.PluginValue#isFormula()
	 * @see #getPluginValue()
	 * @generated
	 */
	EAttribute getPluginValue_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.heartwood.model.PluginValue#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.heartwood.model.PluginValue#getUnit()
	 * @see #getPluginValue()
	 * @generated
	 */
	EAttribute getPluginValue_Unit();

	/**
	 * Returns the meta object for enum '{@link org.heartwood.model.FlowKind <em>Flow Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Flow Kind</em>'.
	 * @see org.heartwood.model.FlowKind
	 * @generated
	 */
	EEnum getFlowKind();

	/**
	 * Returns the meta object for enum '{@link org.heartwood.model.Stage <em>Stage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stage</em>'.
	 * @see org.heartwood.model.Stage
	 * @generated
	 */
	EEnum getStage();

	/**
	 * Returns the meta object for enum '{@link org.heartwood.model.DataOrigin <em>Data Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Data Origin</em>'.
	 * @see org.heartwood.model.DataOrigin
	 * @generated
	 */
	EEnum getDataOrigin();

	/**
	 * Returns the meta object for enum '{@link org.heartwood.model.Distribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Distribution</em>'.
	 * @see org.heartwood.model.Distribution
	 * @generated
	 */
	EEnum getDistribution();

	/**
	 * Returns the meta object for enum '{@link org.heartwood.model.ExchangeType <em>Exchange Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Exchange Type</em>'.
	 * @see org.heartwood.model.ExchangeType
	 * @generated
	 */
	EEnum getExchangeType();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	ModelFactory getModelFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ElementImpl <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ElementImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getElement()
		 * @generated
		 */
		EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__ID = eINSTANCE.getElement_Id();

		/**
		 * The meta object literal for the '<em><b>Note</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__NOTE = eINSTANCE.getElement_Note();

		/**
		 * The meta object literal for the '<em><b>Properties</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ELEMENT__PROPERTIES = eINSTANCE.getElement_Properties();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PropertyImpl <em>Property</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PropertyImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProperty()
		 * @generated
		 */
		EClass PROPERTY = eINSTANCE.getProperty();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPERTY__KEY = eINSTANCE.getProperty_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROPERTY__VALUE = eINSTANCE.getProperty_Value();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.StudyImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__FORMAT_VERSION = eINSTANCE.getStudy_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__NAME = eINSTANCE.getStudy_Name();

		/**
		 * The meta object literal for the '<em><b>Goal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__GOAL = eINSTANCE.getStudy_Goal();

		/**
		 * The meta object literal for the '<em><b>Standard</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__STANDARD = eINSTANCE.getStudy_Standard();

		/**
		 * The meta object literal for the '<em><b>Product</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PRODUCT = eINSTANCE.getStudy_Product();

		/**
		 * The meta object literal for the '<em><b>Declared Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__DECLARED_UNIT = eINSTANCE.getStudy_DeclaredUnit();

		/**
		 * The meta object literal for the '<em><b>Functional Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__FUNCTIONAL_UNIT = eINSTANCE.getStudy_FunctionalUnit();

		/**
		 * The meta object literal for the '<em><b>Stages Left Out</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__STAGES_LEFT_OUT = eINSTANCE.getStudy_StagesLeftOut();

		/**
		 * The meta object literal for the '<em><b>Period Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__PERIOD_START = eINSTANCE.getStudy_PeriodStart();

		/**
		 * The meta object literal for the '<em><b>Period End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__PERIOD_END = eINSTANCE.getStudy_PeriodEnd();

		/**
		 * The meta object literal for the '<em><b>Recycling Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__RECYCLING_METHOD = eINSTANCE.getStudy_RecyclingMethod();

		/**
		 * The meta object literal for the '<em><b>Absences</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__ABSENCES = eINSTANCE.getStudy_Absences();

		/**
		 * The meta object literal for the '<em><b>Producer</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PRODUCER = eINSTANCE.getStudy_Producer();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__DESCRIPTION = eINSTANCE.getStudy_Description();

		/**
		 * The meta object literal for the '<em><b>Report</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__REPORT = eINSTANCE.getStudy_Report();

		/**
		 * The meta object literal for the '<em><b>Further Products</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__FURTHER_PRODUCTS = eINSTANCE.getStudy_FurtherProducts();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PARAMETERS = eINSTANCE.getStudy_Parameters();

		/**
		 * The meta object literal for the '<em><b>System</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__SYSTEM = eINSTANCE.getStudy_System();

		/**
		 * The meta object literal for the '<em><b>Variants</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__VARIANTS = eINSTANCE.getStudy_Variants();

		/**
		 * The meta object literal for the '<em><b>Pins</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PINS = eINSTANCE.getStudy_Pins();

		/**
		 * The meta object literal for the '<em><b>Diagram</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__DIAGRAM = eINSTANCE.getStudy_Diagram();

		/**
		 * The meta object literal for the '<em><b>Loss Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__LOSS_BASIS = eINSTANCE.getStudy_LossBasis();

		/**
		 * The meta object literal for the '<em><b>Advice</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__ADVICE = eINSTANCE.getStudy_Advice();

		/**
		 * The meta object literal for the '<em><b>Review</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__REVIEW = eINSTANCE.getStudy_Review();

		/**
		 * The meta object literal for the '<em><b>Impact Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__IMPACT_METHOD = eINSTANCE.getStudy_ImpactMethod();

		/**
		 * The meta object literal for the '<em><b>Flow Matching</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__FLOW_MATCHING = eINSTANCE.getStudy_FlowMatching();

		/**
		 * The meta object literal for the '<em><b>Pinned Method</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PINNED_METHOD = eINSTANCE.getStudy_PinnedMethod();

		/**
		 * The meta object literal for the '<em><b>Plugin Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PLUGIN_VALUES = eINSTANCE.getStudy_PluginValues();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FurtherProductImpl <em>Further Product</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FurtherProductImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFurtherProduct()
		 * @generated
		 */
		EClass FURTHER_PRODUCT = eINSTANCE.getFurtherProduct();

		/**
		 * The meta object literal for the '<em><b>Product</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FURTHER_PRODUCT__PRODUCT = eINSTANCE.getFurtherProduct_Product();

		/**
		 * The meta object literal for the '<em><b>Declared Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FURTHER_PRODUCT__DECLARED_UNIT = eINSTANCE.getFurtherProduct_DeclaredUnit();

		/**
		 * The meta object literal for the '<em><b>Functional Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FURTHER_PRODUCT__FUNCTIONAL_UNIT = eINSTANCE.getFurtherProduct_FunctionalUnit();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FURTHER_PRODUCT__DESCRIPTION = eINSTANCE.getFurtherProduct_Description();

		/**
		 * The meta object literal for the '<em><b>Report</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FURTHER_PRODUCT__REPORT = eINSTANCE.getFurtherProduct_Report();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.AbsenceImpl <em>Absence</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.AbsenceImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getAbsence()
		 * @generated
		 */
		EClass ABSENCE = eINSTANCE.getAbsence();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ABSENCE__SOURCE = eINSTANCE.getAbsence_Source();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ABSENCE__REASON = eINSTANCE.getAbsence_Reason();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProducerImpl <em>Producer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProducerImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProducer()
		 * @generated
		 */
		EClass PRODUCER = eINSTANCE.getProducer();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__NAME = eINSTANCE.getProducer_Name();

		/**
		 * The meta object literal for the '<em><b>Address</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__ADDRESS = eINSTANCE.getProducer_Address();

		/**
		 * The meta object literal for the '<em><b>Site</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__SITE = eINSTANCE.getProducer_Site();

		/**
		 * The meta object literal for the '<em><b>Region</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__REGION = eINSTANCE.getProducer_Region();

		/**
		 * The meta object literal for the '<em><b>Contact</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__CONTACT = eINSTANCE.getProducer_Contact();

		/**
		 * The meta object literal for the '<em><b>Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__PROFILE = eINSTANCE.getProducer_Profile();

		/**
		 * The meta object literal for the '<em><b>Credit Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__CREDIT_CODE = eINSTANCE.getProducer_CreditCode();

		/**
		 * The meta object literal for the '<em><b>Representative</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__REPRESENTATIVE = eINSTANCE.getProducer_Representative();

		/**
		 * The meta object literal for the '<em><b>Phone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__PHONE = eINSTANCE.getProducer_Phone();

		/**
		 * The meta object literal for the '<em><b>Logo</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCER__LOGO = eINSTANCE.getProducer_Logo();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProductDescriptionImpl <em>Product Description</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProductDescriptionImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProductDescription()
		 * @generated
		 */
		EClass PRODUCT_DESCRIPTION = eINSTANCE.getProductDescription();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__MODEL = eINSTANCE.getProductDescription_Model();

		/**
		 * The meta object literal for the '<em><b>Specification</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__SPECIFICATION = eINSTANCE.getProductDescription_Specification();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__MATERIALS = eINSTANCE.getProductDescription_Materials();

		/**
		 * The meta object literal for the '<em><b>Function</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__FUNCTION = eINSTANCE.getProductDescription_Function();

		/**
		 * The meta object literal for the '<em><b>Introduction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__INTRODUCTION = eINSTANCE.getProductDescription_Introduction();

		/**
		 * The meta object literal for the '<em><b>Technology</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__TECHNOLOGY = eINSTANCE.getProductDescription_Technology();

		/**
		 * The meta object literal for the '<em><b>Product Standard</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__PRODUCT_STANDARD = eINSTANCE.getProductDescription_ProductStandard();

		/**
		 * The meta object literal for the '<em><b>Performance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__PERFORMANCE = eINSTANCE.getProductDescription_Performance();

		/**
		 * The meta object literal for the '<em><b>Fossil Carbon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__FOSSIL_CARBON = eINSTANCE.getProductDescription_FossilCarbon();

		/**
		 * The meta object literal for the '<em><b>Production Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__PRODUCTION_START = eINSTANCE.getProductDescription_ProductionStart();

		/**
		 * The meta object literal for the '<em><b>Picture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_DESCRIPTION__PICTURE = eINSTANCE.getProductDescription_Picture();

		/**
		 * The meta object literal for the '<em><b>Plugin Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRODUCT_DESCRIPTION__PLUGIN_VALUES = eINSTANCE.getProductDescription_PluginValues();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ReportTextImpl <em>Report Text</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ReportTextImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getReportText()
		 * @generated
		 */
		EClass REPORT_TEXT = eINSTANCE.getReportText();

		/**
		 * The meta object literal for the '<em><b>Report Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__REPORT_NUMBER = eINSTANCE.getReportText_ReportNumber();

		/**
		 * The meta object literal for the '<em><b>Issuer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__ISSUER = eINSTANCE.getReportText_Issuer();

		/**
		 * The meta object literal for the '<em><b>Author</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__AUTHOR = eINSTANCE.getReportText_Author();

		/**
		 * The meta object literal for the '<em><b>Reviewer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__REVIEWER = eINSTANCE.getReportText_Reviewer();

		/**
		 * The meta object literal for the '<em><b>Approver</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__APPROVER = eINSTANCE.getReportText_Approver();

		/**
		 * The meta object literal for the '<em><b>Report Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__REPORT_DATE = eINSTANCE.getReportText_ReportDate();

		/**
		 * The meta object literal for the '<em><b>Web Address</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__WEB_ADDRESS = eINSTANCE.getReportText_WebAddress();

		/**
		 * The meta object literal for the '<em><b>Data Collection</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__DATA_COLLECTION = eINSTANCE.getReportText_DataCollection();

		/**
		 * The meta object literal for the '<em><b>Allocation Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__ALLOCATION_REASON = eINSTANCE.getReportText_AllocationReason();

		/**
		 * The meta object literal for the '<em><b>Use Scenario</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__USE_SCENARIO = eINSTANCE.getReportText_UseScenario();

		/**
		 * The meta object literal for the '<em><b>Comparison</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__COMPARISON = eINSTANCE.getReportText_Comparison();

		/**
		 * The meta object literal for the '<em><b>Conclusions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__CONCLUSIONS = eINSTANCE.getReportText_Conclusions();

		/**
		 * The meta object literal for the '<em><b>Assumptions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__ASSUMPTIONS = eINSTANCE.getReportText_Assumptions();

		/**
		 * The meta object literal for the '<em><b>Recommendations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__RECOMMENDATIONS = eINSTANCE.getReportText_Recommendations();

		/**
		 * The meta object literal for the '<em><b>Additional</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__ADDITIONAL = eINSTANCE.getReportText_Additional();

		/**
		 * The meta object literal for the '<em><b>Cut Off Rule</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__CUT_OFF_RULE = eINSTANCE.getReportText_CutOffRule();

		/**
		 * The meta object literal for the '<em><b>Data Quality</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__DATA_QUALITY = eINSTANCE.getReportText_DataQuality();

		/**
		 * The meta object literal for the '<em><b>Factor Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__FACTOR_REASON = eINSTANCE.getReportText_FactorReason();

		/**
		 * The meta object literal for the '<em><b>Client Suppliers</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__CLIENT_SUPPLIERS = eINSTANCE.getReportText_ClientSuppliers();

		/**
		 * The meta object literal for the '<em><b>Client Recipe</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__CLIENT_RECIPE = eINSTANCE.getReportText_ClientRecipe();

		/**
		 * The meta object literal for the '<em><b>Client Output</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_TEXT__CLIENT_OUTPUT = eINSTANCE.getReportText_ClientOutput();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.AdviceImpl <em>Advice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.AdviceImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getAdvice()
		 * @generated
		 */
		EClass ADVICE = eINSTANCE.getAdvice();

		/**
		 * The meta object literal for the '<em><b>Wording</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADVICE__WORDING = eINSTANCE.getAdvice_Wording();

		/**
		 * The meta object literal for the '<em><b>Dropped</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADVICE__DROPPED = eINSTANCE.getAdvice_Dropped();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ParameterImpl <em>Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ParameterImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getParameter()
		 * @generated
		 */
		EClass PARAMETER = eINSTANCE.getParameter();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__NAME = eINSTANCE.getParameter_Name();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER__AMOUNT = eINSTANCE.getParameter_Amount();

		/**
		 * The meta object literal for the '<em><b>Scope</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER__SCOPE = eINSTANCE.getParameter_Scope();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProductSystemImpl <em>Product System</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProductSystemImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProductSystem()
		 * @generated
		 */
		EClass PRODUCT_SYSTEM = eINSTANCE.getProductSystem();

		/**
		 * The meta object literal for the '<em><b>Flows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRODUCT_SYSTEM__FLOWS = eINSTANCE.getProductSystem_Flows();

		/**
		 * The meta object literal for the '<em><b>Processes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRODUCT_SYSTEM__PROCESSES = eINSTANCE.getProductSystem_Processes();

		/**
		 * The meta object literal for the '<em><b>Groups</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRODUCT_SYSTEM__GROUPS = eINSTANCE.getProductSystem_Groups();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProcessGroupImpl <em>Process Group</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProcessGroupImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProcessGroup()
		 * @generated
		 */
		EClass PROCESS_GROUP = eINSTANCE.getProcessGroup();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCESS_GROUP__NAME = eINSTANCE.getProcessGroup_Name();

		/**
		 * The meta object literal for the '<em><b>Folded</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCESS_GROUP__FOLDED = eINSTANCE.getProcessGroup_Folded();

		/**
		 * The meta object literal for the '<em><b>Groups</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCESS_GROUP__GROUPS = eINSTANCE.getProcessGroup_Groups();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.UnitProcessImpl <em>Unit Process</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.UnitProcessImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getUnitProcess()
		 * @generated
		 */
		EClass UNIT_PROCESS = eINSTANCE.getUnitProcess();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__NAME = eINSTANCE.getUnitProcess_Name();

		/**
		 * The meta object literal for the '<em><b>Stage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__STAGE = eINSTANCE.getUnitProcess_Stage();

		/**
		 * The meta object literal for the '<em><b>Allocation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__ALLOCATION = eINSTANCE.getUnitProcess_Allocation();

		/**
		 * The meta object literal for the '<em><b>Cut Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__CUT_OFF = eINSTANCE.getUnitProcess_CutOff();

		/**
		 * The meta object literal for the '<em><b>Cut Off Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__CUT_OFF_REASON = eINSTANCE.getUnitProcess_CutOffReason();

		/**
		 * The meta object literal for the '<em><b>Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__OFF = eINSTANCE.getUnitProcess_Off();

		/**
		 * The meta object literal for the '<em><b>Outputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNIT_PROCESS__OUTPUTS = eINSTANCE.getUnitProcess_Outputs();

		/**
		 * The meta object literal for the '<em><b>Lines</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNIT_PROCESS__LINES = eINSTANCE.getUnitProcess_Lines();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_PROCESS__ROLE = eINSTANCE.getUnitProcess_Role();

		/**
		 * The meta object literal for the '<em><b>Group</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNIT_PROCESS__GROUP = eINSTANCE.getUnitProcess_Group();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNIT_PROCESS__READINGS = eINSTANCE.getUnitProcess_Readings();

		/**
		 * The meta object literal for the '<em><b>Plugin Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNIT_PROCESS__PLUGIN_VALUES = eINSTANCE.getUnitProcess_PluginValues();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ReadingImpl <em>Reading</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ReadingImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getReading()
		 * @generated
		 */
		EClass READING = eINSTANCE.getReading();

		/**
		 * The meta object literal for the '<em><b>Rule</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__RULE = eINSTANCE.getReading_Rule();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__AMOUNT = eINSTANCE.getReading_Amount();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__UNIT = eINSTANCE.getReading_Unit();

		/**
		 * The meta object literal for the '<em><b>Meter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__METER = eINSTANCE.getReading_Meter();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FlowValuesImpl <em>Flow Values</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FlowValuesImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFlowValues()
		 * @generated
		 */
		EClass FLOW_VALUES = eINSTANCE.getFlowValues();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__NAME = eINSTANCE.getFlowValues_Name();

		/**
		 * The meta object literal for the '<em><b>Density</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__DENSITY = eINSTANCE.getFlowValues_Density();

		/**
		 * The meta object literal for the '<em><b>Unit Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__UNIT_MASS = eINSTANCE.getFlowValues_UnitMass();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__PRICE = eINSTANCE.getFlowValues_Price();

		/**
		 * The meta object literal for the '<em><b>Moisture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__MOISTURE = eINSTANCE.getFlowValues_Moisture();

		/**
		 * The meta object literal for the '<em><b>Moisture Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__MOISTURE_BASIS = eINSTANCE.getFlowValues_MoistureBasis();

		/**
		 * The meta object literal for the '<em><b>Carbon Fraction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__CARBON_FRACTION = eINSTANCE.getFlowValues_CarbonFraction();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__CODE = eINSTANCE.getFlowValues_Code();

		/**
		 * The meta object literal for the '<em><b>Specification</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__SPECIFICATION = eINSTANCE.getFlowValues_Specification();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__MATERIAL = eINSTANCE.getFlowValues_Material();

		/**
		 * The meta object literal for the '<em><b>Confirmed Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__CONFIRMED_MASS = eINSTANCE.getFlowValues_ConfirmedMass();

		/**
		 * The meta object literal for the '<em><b>Density Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW_VALUES__DENSITY_SOURCE = eINSTANCE.getFlowValues_DensitySource();

		/**
		 * The meta object literal for the '<em><b>Shared Plugin Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FLOW_VALUES__SHARED_PLUGIN_VALUES = eINSTANCE.getFlowValues_SharedPluginValues();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FlowImpl <em>Flow</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FlowImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFlow()
		 * @generated
		 */
		EClass FLOW = eINSTANCE.getFlow();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW__KIND = eINSTANCE.getFlow_Kind();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW__UNIT = eINSTANCE.getFlow_Unit();

		/**
		 * The meta object literal for the '<em><b>Supplier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOW__SUPPLIER = eINSTANCE.getFlow_Supplier();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FLOW__FACTOR = eINSTANCE.getFlow_Factor();

		/**
		 * The meta object literal for the '<em><b>Legs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FLOW__LEGS = eINSTANCE.getFlow_Legs();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.AmountImpl <em>Amount</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.AmountImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getAmount()
		 * @generated
		 */
		EClass AMOUNT = eINSTANCE.getAmount();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__VALUE = eINSTANCE.getAmount_Value();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__UNIT = eINSTANCE.getAmount_Unit();

		/**
		 * The meta object literal for the '<em><b>Months</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__MONTHS = eINSTANCE.getAmount_Months();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__ORIGIN = eINSTANCE.getAmount_Origin();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__SOURCE = eINSTANCE.getAmount_Source();

		/**
		 * The meta object literal for the '<em><b>Supplier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__SUPPLIER = eINSTANCE.getAmount_Supplier();

		/**
		 * The meta object literal for the '<em><b>Uncertainty</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference AMOUNT__UNCERTAINTY = eINSTANCE.getAmount_Uncertainty();

		/**
		 * The meta object literal for the '<em><b>Evidence</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference AMOUNT__EVIDENCE = eINSTANCE.getAmount_Evidence();

		/**
		 * The meta object literal for the '<em><b>Record Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__RECORD_PERIOD = eINSTANCE.getAmount_RecordPeriod();

		/**
		 * The meta object literal for the '<em><b>Record Owner</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMOUNT__RECORD_OWNER = eINSTANCE.getAmount_RecordOwner();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.UncertaintyImpl <em>Uncertainty</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.UncertaintyImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getUncertainty()
		 * @generated
		 */
		EClass UNCERTAINTY = eINSTANCE.getUncertainty();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__DISTRIBUTION = eINSTANCE.getUncertainty_Distribution();

		/**
		 * The meta object literal for the '<em><b>Gsd</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__GSD = eINSTANCE.getUncertainty_Gsd();

		/**
		 * The meta object literal for the '<em><b>Sd</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__SD = eINSTANCE.getUncertainty_Sd();

		/**
		 * The meta object literal for the '<em><b>Min</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__MIN = eINSTANCE.getUncertainty_Min();

		/**
		 * The meta object literal for the '<em><b>Max</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__MAX = eINSTANCE.getUncertainty_Max();

		/**
		 * The meta object literal for the '<em><b>About Mean</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAINTY__ABOUT_MEAN = eINSTANCE.getUncertainty_AboutMean();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.EvidenceImpl <em>Evidence</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.EvidenceImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getEvidence()
		 * @generated
		 */
		EClass EVIDENCE = eINSTANCE.getEvidence();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__NAME = eINSTANCE.getEvidence_Name();

		/**
		 * The meta object literal for the '<em><b>Sha256</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__SHA256 = eINSTANCE.getEvidence_Sha256();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FactorChoiceImpl <em>Factor Choice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FactorChoiceImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFactorChoice()
		 * @generated
		 */
		EClass FACTOR_CHOICE = eINSTANCE.getFactorChoice();

		/**
		 * The meta object literal for the '<em><b>Request</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__REQUEST = eINSTANCE.getFactorChoice_Request();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__UNIT = eINSTANCE.getFactorChoice_Unit();

		/**
		 * The meta object literal for the '<em><b>Uncertainty</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FACTOR_CHOICE__UNCERTAINTY = eINSTANCE.getFactorChoice_Uncertainty();

		/**
		 * The meta object literal for the '<em><b>Proxy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__PROXY = eINSTANCE.getFactorChoice_Proxy();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__KIND = eINSTANCE.getFactorChoice_Kind();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__SOURCE = eINSTANCE.getFactorChoice_Source();

		/**
		 * The meta object literal for the '<em><b>Year</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__YEAR = eINSTANCE.getFactorChoice_Year();

		/**
		 * The meta object literal for the '<em><b>Region</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__REGION = eINSTANCE.getFactorChoice_Region();

		/**
		 * The meta object literal for the '<em><b>Boundary</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__BOUNDARY = eINSTANCE.getFactorChoice_Boundary();

		/**
		 * The meta object literal for the '<em><b>Gwp</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__GWP = eINSTANCE.getFactorChoice_Gwp();

		/**
		 * The meta object literal for the '<em><b>Biogenic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__BIOGENIC = eINSTANCE.getFactorChoice_Biogenic();

		/**
		 * The meta object literal for the '<em><b>Vehicle Assumed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_CHOICE__VEHICLE_ASSUMED = eINSTANCE.getFactorChoice_VehicleAssumed();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.RecyclingImpl <em>Recycling</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.RecyclingImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getRecycling()
		 * @generated
		 */
		EClass RECYCLING = eINSTANCE.getRecycling();

		/**
		 * The meta object literal for the '<em><b>Content</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__CONTENT = eINSTANCE.getRecycling_Content();

		/**
		 * The meta object literal for the '<em><b>Recycled Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__RECYCLED_FACTOR = eINSTANCE.getRecycling_RecycledFactor();

		/**
		 * The meta object literal for the '<em><b>Recycled Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__RECYCLED_SHARE = eINSTANCE.getRecycling_RecycledShare();

		/**
		 * The meta object literal for the '<em><b>Recycling Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__RECYCLING_FACTOR = eINSTANCE.getRecycling_RecyclingFactor();

		/**
		 * The meta object literal for the '<em><b>Displaced Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__DISPLACED_FACTOR = eINSTANCE.getRecycling_DisplacedFactor();

		/**
		 * The meta object literal for the '<em><b>Recovery Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__RECOVERY_SHARE = eINSTANCE.getRecycling_RecoveryShare();

		/**
		 * The meta object literal for the '<em><b>Recovery Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__RECOVERY_FACTOR = eINSTANCE.getRecycling_RecoveryFactor();

		/**
		 * The meta object literal for the '<em><b>Heating Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__HEATING_VALUE = eINSTANCE.getRecycling_HeatingValue();

		/**
		 * The meta object literal for the '<em><b>Heat Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__HEAT_EFFICIENCY = eINSTANCE.getRecycling_HeatEfficiency();

		/**
		 * The meta object literal for the '<em><b>Heat Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__HEAT_FACTOR = eINSTANCE.getRecycling_HeatFactor();

		/**
		 * The meta object literal for the '<em><b>Power Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__POWER_EFFICIENCY = eINSTANCE.getRecycling_PowerEfficiency();

		/**
		 * The meta object literal for the '<em><b>Power Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__POWER_FACTOR = eINSTANCE.getRecycling_PowerFactor();

		/**
		 * The meta object literal for the '<em><b>Disposal Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__DISPOSAL_FACTOR = eINSTANCE.getRecycling_DisposalFactor();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__MATERIAL = eINSTANCE.getRecycling_Material();

		/**
		 * The meta object literal for the '<em><b>Material Allocation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__MATERIAL_ALLOCATION = eINSTANCE.getRecycling_MaterialAllocation();

		/**
		 * The meta object literal for the '<em><b>Energy Allocation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__ENERGY_ALLOCATION = eINSTANCE.getRecycling_EnergyAllocation();

		/**
		 * The meta object literal for the '<em><b>Quality In</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__QUALITY_IN = eINSTANCE.getRecycling_QualityIn();

		/**
		 * The meta object literal for the '<em><b>Quality Out</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECYCLING__QUALITY_OUT = eINSTANCE.getRecycling_QualityOut();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DataQualityImpl <em>Data Quality</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DataQualityImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDataQuality()
		 * @generated
		 */
		EClass DATA_QUALITY = eINSTANCE.getDataQuality();

		/**
		 * The meta object literal for the '<em><b>Tir</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATA_QUALITY__TIR = eINSTANCE.getDataQuality_Tir();

		/**
		 * The meta object literal for the '<em><b>Ter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATA_QUALITY__TER = eINSTANCE.getDataQuality_Ter();

		/**
		 * The meta object literal for the '<em><b>Ger</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATA_QUALITY__GER = eINSTANCE.getDataQuality_Ger();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ExchangeImpl <em>Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getExchange()
		 * @generated
		 */
		EClass EXCHANGE = eINSTANCE.getExchange();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCHANGE__TYPE = eINSTANCE.getExchange_Type();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXCHANGE__FLOW = eINSTANCE.getExchange_Flow();

		/**
		 * The meta object literal for the '<em><b>Own</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXCHANGE__OWN = eINSTANCE.getExchange_Own();

		/**
		 * The meta object literal for the '<em><b>Without</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCHANGE__WITHOUT = eINSTANCE.getExchange_Without();

		/**
		 * The meta object literal for the '<em><b>Amount</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXCHANGE__AMOUNT = eINSTANCE.getExchange_Amount();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.OutputExchangeImpl <em>Output Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.OutputExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getOutputExchange()
		 * @generated
		 */
		EClass OUTPUT_EXCHANGE = eINSTANCE.getOutputExchange();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProductExchangeImpl <em>Product Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProductExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProductExchange()
		 * @generated
		 */
		EClass PRODUCT_EXCHANGE = eINSTANCE.getProductExchange();

		/**
		 * The meta object literal for the '<em><b>Allocation Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_EXCHANGE__ALLOCATION_SHARE = eINSTANCE.getProductExchange_AllocationShare();

		/**
		 * The meta object literal for the '<em><b>Allocation Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_EXCHANGE__ALLOCATION_QUANTITY = eINSTANCE.getProductExchange_AllocationQuantity();

		/**
		 * The meta object literal for the '<em><b>Currency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRODUCT_EXCHANGE__CURRENCY = eINSTANCE.getProductExchange_Currency();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DownstreamExchangeImpl <em>Downstream Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DownstreamExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDownstreamExchange()
		 * @generated
		 */
		EClass DOWNSTREAM_EXCHANGE = eINSTANCE.getDownstreamExchange();

		/**
		 * The meta object literal for the '<em><b>Provider</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DOWNSTREAM_EXCHANGE__PROVIDER = eINSTANCE.getDownstreamExchange_Provider();

		/**
		 * The meta object literal for the '<em><b>Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DOWNSTREAM_EXCHANGE__SHARE = eINSTANCE.getDownstreamExchange_Share();

		/**
		 * The meta object literal for the '<em><b>Route Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DOWNSTREAM_EXCHANGE__ROUTE_MATERIAL = eINSTANCE.getDownstreamExchange_RouteMaterial();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.LineExchangeImpl <em>Line Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.LineExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getLineExchange()
		 * @generated
		 */
		EClass LINE_EXCHANGE = eINSTANCE.getLineExchange();

		/**
		 * The meta object literal for the '<em><b>Stage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__STAGE = eINSTANCE.getLineExchange_Stage();

		/**
		 * The meta object literal for the '<em><b>Provider</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__PROVIDER = eINSTANCE.getLineExchange_Provider();

		/**
		 * The meta object literal for the '<em><b>Cut Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CUT_OFF = eINSTANCE.getLineExchange_CutOff();

		/**
		 * The meta object literal for the '<em><b>Cut Off Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CUT_OFF_REASON = eINSTANCE.getLineExchange_CutOffReason();

		/**
		 * The meta object literal for the '<em><b>Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__OFF = eINSTANCE.getLineExchange_Off();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__FACTOR = eINSTANCE.getLineExchange_Factor();

		/**
		 * The meta object literal for the '<em><b>Quality</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__QUALITY = eINSTANCE.getLineExchange_Quality();

		/**
		 * The meta object literal for the '<em><b>Legs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__LEGS = eINSTANCE.getLineExchange_Legs();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__LOSS = eINSTANCE.getLineExchange_Loss();

		/**
		 * The meta object literal for the '<em><b>Derived</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__DERIVED = eINSTANCE.getLineExchange_Derived();

		/**
		 * The meta object literal for the '<em><b>Deducted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__DEDUCTED = eINSTANCE.getLineExchange_Deducted();

		/**
		 * The meta object literal for the '<em><b>Certificate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CERTIFICATE = eINSTANCE.getLineExchange_Certificate();

		/**
		 * The meta object literal for the '<em><b>Certified</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CERTIFIED = eINSTANCE.getLineExchange_Certified();

		/**
		 * The meta object literal for the '<em><b>Certificate Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CERTIFICATE_PERIOD = eINSTANCE.getLineExchange_CertificatePeriod();

		/**
		 * The meta object literal for the '<em><b>Displaces</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__DISPLACES = eINSTANCE.getLineExchange_Displaces();

		/**
		 * The meta object literal for the '<em><b>Displacement Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__DISPLACEMENT_RATIO = eINSTANCE.getLineExchange_DisplacementRatio();

		/**
		 * The meta object literal for the '<em><b>Causal Shares</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CAUSAL_SHARES = eINSTANCE.getLineExchange_CausalShares();

		/**
		 * The meta object literal for the '<em><b>Recycling</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__RECYCLING = eINSTANCE.getLineExchange_Recycling();

		/**
		 * The meta object literal for the '<em><b>Purchased</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__PURCHASED = eINSTANCE.getLineExchange_Purchased();

		/**
		 * The meta object literal for the '<em><b>Opening Stock</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__OPENING_STOCK = eINSTANCE.getLineExchange_OpeningStock();

		/**
		 * The meta object literal for the '<em><b>Closing Stock</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__CLOSING_STOCK = eINSTANCE.getLineExchange_ClosingStock();

		/**
		 * The meta object literal for the '<em><b>Supplier Address</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__SUPPLIER_ADDRESS = eINSTANCE.getLineExchange_SupplierAddress();

		/**
		 * The meta object literal for the '<em><b>Purpose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__PURPOSE = eINSTANCE.getLineExchange_Purpose();

		/**
		 * The meta object literal for the '<em><b>Treatment Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__TREATMENT_METHOD = eINSTANCE.getLineExchange_TreatmentMethod();

		/**
		 * The meta object literal for the '<em><b>Route</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__ROUTE = eINSTANCE.getLineExchange_Route();

		/**
		 * The meta object literal for the '<em><b>Advice</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__ADVICE = eINSTANCE.getLineExchange_Advice();

		/**
		 * The meta object literal for the '<em><b>Compartment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__COMPARTMENT = eINSTANCE.getLineExchange_Compartment();

		/**
		 * The meta object literal for the '<em><b>Flow Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__FLOW_ID = eINSTANCE.getLineExchange_FlowId();

		/**
		 * The meta object literal for the '<em><b>Flow Location</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_EXCHANGE__FLOW_LOCATION = eINSTANCE.getLineExchange_FlowLocation();

		/**
		 * The meta object literal for the '<em><b>Plugin Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE_EXCHANGE__PLUGIN_VALUES = eINSTANCE.getLineExchange_PluginValues();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.TripImpl <em>Trip</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.TripImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getTrip()
		 * @generated
		 */
		EClass TRIP = eINSTANCE.getTrip();

		/**
		 * The meta object literal for the '<em><b>Distance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__DISTANCE = eINSTANCE.getTrip_Distance();

		/**
		 * The meta object literal for the '<em><b>Fuel Use</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__FUEL_USE = eINSTANCE.getTrip_FuelUse();

		/**
		 * The meta object literal for the '<em><b>Fuel Density</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__FUEL_DENSITY = eINSTANCE.getTrip_FuelDensity();

		/**
		 * The meta object literal for the '<em><b>Load Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__LOAD_SHARE = eINSTANCE.getTrip_LoadShare();

		/**
		 * The meta object literal for the '<em><b>Payload</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__PAYLOAD = eINSTANCE.getTrip_Payload();

		/**
		 * The meta object literal for the '<em><b>Supply Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRIP__SUPPLY_FACTOR = eINSTANCE.getTrip_SupplyFactor();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.TransportLegImpl <em>Transport Leg</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.TransportLegImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getTransportLeg()
		 * @generated
		 */
		EClass TRANSPORT_LEG = eINSTANCE.getTransportLeg();

		/**
		 * The meta object literal for the '<em><b>Follows</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSPORT_LEG__FOLLOWS = eINSTANCE.getTransportLeg_Follows();

		/**
		 * The meta object literal for the '<em><b>Trip</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSPORT_LEG__TRIP = eINSTANCE.getTransportLeg_Trip();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSPORT_LEG__FACTOR = eINSTANCE.getTransportLeg_Factor();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.TransportExchangeImpl <em>Transport Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.TransportExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getTransportExchange()
		 * @generated
		 */
		EClass TRANSPORT_EXCHANGE = eINSTANCE.getTransportExchange();

		/**
		 * The meta object literal for the '<em><b>Trip</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRANSPORT_EXCHANGE__TRIP = eINSTANCE.getTransportExchange_Trip();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.MachineExchangeImpl <em>Machine Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.MachineExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getMachineExchange()
		 * @generated
		 */
		EClass MACHINE_EXCHANGE = eINSTANCE.getMachineExchange();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_EXCHANGE__POWER = eINSTANCE.getMachineExchange_Power();

		/**
		 * The meta object literal for the '<em><b>Idle Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_EXCHANGE__IDLE_POWER = eINSTANCE.getMachineExchange_IdlePower();

		/**
		 * The meta object literal for the '<em><b>Idle Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_EXCHANGE__IDLE_TIME = eINSTANCE.getMachineExchange_IdleTime();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FuelExchangeImpl <em>Fuel Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FuelExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFuelExchange()
		 * @generated
		 */
		EClass FUEL_EXCHANGE = eINSTANCE.getFuelExchange();

		/**
		 * The meta object literal for the '<em><b>Ncv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FUEL_EXCHANGE__NCV = eINSTANCE.getFuelExchange_Ncv();

		/**
		 * The meta object literal for the '<em><b>Carbon Content</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FUEL_EXCHANGE__CARBON_CONTENT = eINSTANCE.getFuelExchange_CarbonContent();

		/**
		 * The meta object literal for the '<em><b>Oxidation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FUEL_EXCHANGE__OXIDATION = eINSTANCE.getFuelExchange_Oxidation();

		/**
		 * The meta object literal for the '<em><b>Supply Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FUEL_EXCHANGE__SUPPLY_FACTOR = eINSTANCE.getFuelExchange_SupplyFactor();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.HeatCarrierExchangeImpl <em>Heat Carrier Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.HeatCarrierExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getHeatCarrierExchange()
		 * @generated
		 */
		EClass HEAT_CARRIER_EXCHANGE = eINSTANCE.getHeatCarrierExchange();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEAT_CARRIER_EXCHANGE__PRESSURE = eINSTANCE.getHeatCarrierExchange_Pressure();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEAT_CARRIER_EXCHANGE__TEMPERATURE = eINSTANCE.getHeatCarrierExchange_Temperature();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.WastewaterExchangeImpl <em>Wastewater Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.WastewaterExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getWastewaterExchange()
		 * @generated
		 */
		EClass WASTEWATER_EXCHANGE = eINSTANCE.getWastewaterExchange();

		/**
		 * The meta object literal for the '<em><b>Cod In</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__COD_IN = eINSTANCE.getWastewaterExchange_CodIn();

		/**
		 * The meta object literal for the '<em><b>Cod Out</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__COD_OUT = eINSTANCE.getWastewaterExchange_CodOut();

		/**
		 * The meta object literal for the '<em><b>Cod Removed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__COD_REMOVED = eINSTANCE.getWastewaterExchange_CodRemoved();

		/**
		 * The meta object literal for the '<em><b>Bo</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__BO = eINSTANCE.getWastewaterExchange_Bo();

		/**
		 * The meta object literal for the '<em><b>Mcf</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__MCF = eINSTANCE.getWastewaterExchange_Mcf();

		/**
		 * The meta object literal for the '<em><b>Sludge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__SLUDGE = eINSTANCE.getWastewaterExchange_Sludge();

		/**
		 * The meta object literal for the '<em><b>Methane Recovered</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WASTEWATER_EXCHANGE__METHANE_RECOVERED = eINSTANCE.getWastewaterExchange_MethaneRecovered();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.BiomassExchangeImpl <em>Biomass Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.BiomassExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getBiomassExchange()
		 * @generated
		 */
		EClass BIOMASS_EXCHANGE = eINSTANCE.getBiomassExchange();

		/**
		 * The meta object literal for the '<em><b>Burnt Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BIOMASS_EXCHANGE__BURNT_SHARE = eINSTANCE.getBiomassExchange_BurntShare();

		/**
		 * The meta object literal for the '<em><b>Boiler Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BIOMASS_EXCHANGE__BOILER_EFFICIENCY = eINSTANCE.getBiomassExchange_BoilerEfficiency();

		/**
		 * The meta object literal for the '<em><b>Heat Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BIOMASS_EXCHANGE__HEAT_SHARE = eINSTANCE.getBiomassExchange_HeatShare();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.StorageExchangeImpl <em>Storage Exchange</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.StorageExchangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getStorageExchange()
		 * @generated
		 */
		EClass STORAGE_EXCHANGE = eINSTANCE.getStorageExchange();

		/**
		 * The meta object literal for the '<em><b>Life</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STORAGE_EXCHANGE__LIFE = eINSTANCE.getStorageExchange_Life();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.VariantImpl <em>Variant</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.VariantImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getVariant()
		 * @generated
		 */
		EClass VARIANT = eINSTANCE.getVariant();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VARIANT__NAME = eINSTANCE.getVariant_Name();

		/**
		 * The meta object literal for the '<em><b>Changes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference VARIANT__CHANGES = eINSTANCE.getVariant_Changes();

		/**
		 * The meta object literal for the '<em><b>Advice</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference VARIANT__ADVICE = eINSTANCE.getVariant_Advice();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ChangeImpl <em>Change</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ChangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getChange()
		 * @generated
		 */
		EClass CHANGE = eINSTANCE.getChange();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHANGE__TARGET = eINSTANCE.getChange_Target();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ValueChangeImpl <em>Value Change</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ValueChangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getValueChange()
		 * @generated
		 */
		EClass VALUE_CHANGE = eINSTANCE.getValueChange();

		/**
		 * The meta object literal for the '<em><b>Field</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALUE_CHANGE__FIELD = eINSTANCE.getValueChange_Field();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALUE_CHANGE__VALUE = eINSTANCE.getValueChange_Value();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ProviderChangeImpl <em>Provider Change</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ProviderChangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getProviderChange()
		 * @generated
		 */
		EClass PROVIDER_CHANGE = eINSTANCE.getProviderChange();

		/**
		 * The meta object literal for the '<em><b>Provider</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROVIDER_CHANGE__PROVIDER = eINSTANCE.getProviderChange_Provider();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.SwitchChangeImpl <em>Switch Change</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.SwitchChangeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getSwitchChange()
		 * @generated
		 */
		EClass SWITCH_CHANGE = eINSTANCE.getSwitchChange();

		/**
		 * The meta object literal for the '<em><b>Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWITCH_CHANGE__OFF = eINSTANCE.getSwitchChange_Off();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedFactorImpl <em>Pinned Factor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedFactorImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedFactor()
		 * @generated
		 */
		EClass PINNED_FACTOR = eINSTANCE.getPinnedFactor();

		/**
		 * The meta object literal for the '<em><b>Library</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__LIBRARY = eINSTANCE.getPinnedFactor_Library();

		/**
		 * The meta object literal for the '<em><b>Library Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__LIBRARY_VERSION = eINSTANCE.getPinnedFactor_LibraryVersion();

		/**
		 * The meta object literal for the '<em><b>Entry</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__ENTRY = eINSTANCE.getPinnedFactor_Entry();

		/**
		 * The meta object literal for the '<em><b>Category</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__CATEGORY = eINSTANCE.getPinnedFactor_Category();

		/**
		 * The meta object literal for the '<em><b>Name Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__NAME_ZH = eINSTANCE.getPinnedFactor_NameZh();

		/**
		 * The meta object literal for the '<em><b>Name En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__NAME_EN = eINSTANCE.getPinnedFactor_NameEn();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__VALUE = eINSTANCE.getPinnedFactor_Value();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__UNIT = eINSTANCE.getPinnedFactor_Unit();

		/**
		 * The meta object literal for the '<em><b>Carbon Content</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__CARBON_CONTENT = eINSTANCE.getPinnedFactor_CarbonContent();

		/**
		 * The meta object literal for the '<em><b>Oxidation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__OXIDATION = eINSTANCE.getPinnedFactor_Oxidation();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__KIND = eINSTANCE.getPinnedFactor_Kind();

		/**
		 * The meta object literal for the '<em><b>Year</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__YEAR = eINSTANCE.getPinnedFactor_Year();

		/**
		 * The meta object literal for the '<em><b>Region</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__REGION = eINSTANCE.getPinnedFactor_Region();

		/**
		 * The meta object literal for the '<em><b>Table</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__TABLE = eINSTANCE.getPinnedFactor_Table();

		/**
		 * The meta object literal for the '<em><b>Source Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__SOURCE_ZH = eINSTANCE.getPinnedFactor_SourceZh();

		/**
		 * The meta object literal for the '<em><b>Source En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__SOURCE_EN = eINSTANCE.getPinnedFactor_SourceEn();

		/**
		 * The meta object literal for the '<em><b>Printed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__PRINTED = eINSTANCE.getPinnedFactor_Printed();

		/**
		 * The meta object literal for the '<em><b>Caution Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__CAUTION_ZH = eINSTANCE.getPinnedFactor_CautionZh();

		/**
		 * The meta object literal for the '<em><b>Caution En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__CAUTION_EN = eINSTANCE.getPinnedFactor_CautionEn();

		/**
		 * The meta object literal for the '<em><b>Errata</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FACTOR__ERRATA = eINSTANCE.getPinnedFactor_Errata();

		/**
		 * The meta object literal for the '<em><b>Gases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_FACTOR__GASES = eINSTANCE.getPinnedFactor_Gases();

		/**
		 * The meta object literal for the '<em><b>Requests</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_FACTOR__REQUESTS = eINSTANCE.getPinnedFactor_Requests();

		/**
		 * The meta object literal for the '<em><b>Source Study</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_FACTOR__SOURCE_STUDY = eINSTANCE.getPinnedFactor_SourceStudy();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedStudyImpl <em>Pinned Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedStudyImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedStudy()
		 * @generated
		 */
		EClass PINNED_STUDY = eINSTANCE.getPinnedStudy();

		/**
		 * The meta object literal for the '<em><b>Stages</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__STAGES = eINSTANCE.getPinnedStudy_Stages();

		/**
		 * The meta object literal for the '<em><b>Biogenic Co2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__BIOGENIC_CO2 = eINSTANCE.getPinnedStudy_BiogenicCo2();

		/**
		 * The meta object literal for the '<em><b>Biogenic Removals</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__BIOGENIC_REMOVALS = eINSTANCE.getPinnedStudy_BiogenicRemovals();

		/**
		 * The meta object literal for the '<em><b>Held</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__HELD = eINSTANCE.getPinnedStudy_Held();

		/**
		 * The meta object literal for the '<em><b>Biogenic Other</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__BIOGENIC_OTHER = eINSTANCE.getPinnedStudy_BiogenicOther();

		/**
		 * The meta object literal for the '<em><b>Credits</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_STUDY__CREDITS = eINSTANCE.getPinnedStudy_Credits();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.GasShareImpl <em>Gas Share</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.GasShareImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getGasShare()
		 * @generated
		 */
		EClass GAS_SHARE = eINSTANCE.getGasShare();

		/**
		 * The meta object literal for the '<em><b>Gas</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GAS_SHARE__GAS = eINSTANCE.getGasShare_Gas();

		/**
		 * The meta object literal for the '<em><b>Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GAS_SHARE__MASS = eINSTANCE.getGasShare_Mass();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.FactorRequestImpl <em>Factor Request</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.FactorRequestImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFactorRequest()
		 * @generated
		 */
		EClass FACTOR_REQUEST = eINSTANCE.getFactorRequest();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_REQUEST__ROLE = eINSTANCE.getFactorRequest_Role();

		/**
		 * The meta object literal for the '<em><b>Asked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_REQUEST__ASKED = eINSTANCE.getFactorRequest_Asked();

		/**
		 * The meta object literal for the '<em><b>Standard</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FACTOR_REQUEST__STANDARD = eINSTANCE.getFactorRequest_Standard();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DiagramImpl <em>Diagram</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DiagramImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagram()
		 * @generated
		 */
		EClass DIAGRAM = eINSTANCE.getDiagram();

		/**
		 * The meta object literal for the '<em><b>Nodes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM__NODES = eINSTANCE.getDiagram_Nodes();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM__NOTES = eINSTANCE.getDiagram_Notes();

		/**
		 * The meta object literal for the '<em><b>Links</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM__LINKS = eINSTANCE.getDiagram_Links();

		/**
		 * The meta object literal for the '<em><b>Utilities</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM__UTILITIES = eINSTANCE.getDiagram_Utilities();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM__WIDTH = eINSTANCE.getDiagram_Width();

		/**
		 * The meta object literal for the '<em><b>Burden</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM__BURDEN = eINSTANCE.getDiagram_Burden();

		/**
		 * The meta object literal for the '<em><b>Routes</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM__ROUTES = eINSTANCE.getDiagram_Routes();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DiagramNodeImpl <em>Diagram Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DiagramNodeImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramNode()
		 * @generated
		 */
		EClass DIAGRAM_NODE = eINSTANCE.getDiagramNode();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM_NODE__ELEMENT = eINSTANCE.getDiagramNode_Element();

		/**
		 * The meta object literal for the '<em><b>Part</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NODE__PART = eINSTANCE.getDiagramNode_Part();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NODE__X = eINSTANCE.getDiagramNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NODE__Y = eINSTANCE.getDiagramNode_Y();

		/**
		 * The meta object literal for the '<em><b>Expanded</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NODE__EXPANDED = eINSTANCE.getDiagramNode_Expanded();

		/**
		 * The meta object literal for the '<em><b>Unfolded</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NODE__UNFOLDED = eINSTANCE.getDiagramNode_Unfolded();

		/**
		 * The meta object literal for the '<em><b>Product</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM_NODE__PRODUCT = eINSTANCE.getDiagramNode_Product();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DiagramLinkImpl <em>Diagram Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DiagramLinkImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramLink()
		 * @generated
		 */
		EClass DIAGRAM_LINK = eINSTANCE.getDiagramLink();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__ELEMENT = eINSTANCE.getDiagramLink_Element();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__SOURCE = eINSTANCE.getDiagramLink_Source();

		/**
		 * The meta object literal for the '<em><b>Source Part</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__SOURCE_PART = eINSTANCE.getDiagramLink_SourcePart();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__TARGET = eINSTANCE.getDiagramLink_Target();

		/**
		 * The meta object literal for the '<em><b>Target Part</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__TARGET_PART = eINSTANCE.getDiagramLink_TargetPart();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_LINK__POINTS = eINSTANCE.getDiagramLink_Points();

		/**
		 * The meta object literal for the '<em><b>Product</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIAGRAM_LINK__PRODUCT = eINSTANCE.getDiagramLink_Product();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DiagramNoteImpl <em>Diagram Note</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DiagramNoteImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDiagramNote()
		 * @generated
		 */
		EClass DIAGRAM_NOTE = eINSTANCE.getDiagramNote();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NOTE__X = eINSTANCE.getDiagramNote_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NOTE__Y = eINSTANCE.getDiagramNote_Y();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NOTE__WIDTH = eINSTANCE.getDiagramNote_Width();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIAGRAM_NOTE__HEIGHT = eINSTANCE.getDiagramNote_Height();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.ReviewImpl <em>Review</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.ReviewImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getReview()
		 * @generated
		 */
		EClass REVIEW = eINSTANCE.getReview();

		/**
		 * The meta object literal for the '<em><b>Signatures</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REVIEW__SIGNATURES = eINSTANCE.getReview_Signatures();

		/**
		 * The meta object literal for the '<em><b>Comments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REVIEW__COMMENTS = eINSTANCE.getReview_Comments();

		/**
		 * The meta object literal for the '<em><b>Decisions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REVIEW__DECISIONS = eINSTANCE.getReview_Decisions();

		/**
		 * The meta object literal for the '<em><b>Versions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REVIEW__VERSIONS = eINSTANCE.getReview_Versions();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.SignatureImpl <em>Signature</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.SignatureImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getSignature()
		 * @generated
		 */
		EClass SIGNATURE = eINSTANCE.getSignature();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNATURE__ROLE = eINSTANCE.getSignature_Role();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNATURE__NAME = eINSTANCE.getSignature_Name();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNATURE__DATE = eINSTANCE.getSignature_Date();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNATURE__VERSION = eINSTANCE.getSignature_Version();

		/**
		 * The meta object literal for the '<em><b>Decisions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SIGNATURE__DECISIONS = eINSTANCE.getSignature_Decisions();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.SignedVersionImpl <em>Signed Version</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.SignedVersionImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getSignedVersion()
		 * @generated
		 */
		EClass SIGNED_VERSION = eINSTANCE.getSignedVersion();

		/**
		 * The meta object literal for the '<em><b>Digest</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNED_VERSION__DIGEST = eINSTANCE.getSignedVersion_Digest();

		/**
		 * The meta object literal for the '<em><b>Content</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SIGNED_VERSION__CONTENT = eINSTANCE.getSignedVersion_Content();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.CommentImpl <em>Comment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.CommentImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getComment()
		 * @generated
		 */
		EClass COMMENT = eINSTANCE.getComment();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__NUMBER = eINSTANCE.getComment_Number();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__ELEMENT = eINSTANCE.getComment_Element();

		/**
		 * The meta object literal for the '<em><b>Rule</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__RULE = eINSTANCE.getComment_Rule();

		/**
		 * The meta object literal for the '<em><b>Clause</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__CLAUSE = eINSTANCE.getComment_Clause();

		/**
		 * The meta object literal for the '<em><b>Subject</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__SUBJECT = eINSTANCE.getComment_Subject();

		/**
		 * The meta object literal for the '<em><b>Products</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__PRODUCTS = eINSTANCE.getComment_Products();

		/**
		 * The meta object literal for the '<em><b>Settled By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__SETTLED_BY = eINSTANCE.getComment_SettledBy();

		/**
		 * The meta object literal for the '<em><b>Settled On</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMENT__SETTLED_ON = eINSTANCE.getComment_SettledOn();

		/**
		 * The meta object literal for the '<em><b>Remarks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMMENT__REMARKS = eINSTANCE.getComment_Remarks();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.RemarkImpl <em>Remark</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.RemarkImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getRemark()
		 * @generated
		 */
		EClass REMARK = eINSTANCE.getRemark();

		/**
		 * The meta object literal for the '<em><b>Author</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMARK__AUTHOR = eINSTANCE.getRemark_Author();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMARK__DATE = eINSTANCE.getRemark_Date();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMARK__TEXT = eINSTANCE.getRemark_Text();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.DecisionImpl <em>Decision</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.DecisionImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDecision()
		 * @generated
		 */
		EClass DECISION = eINSTANCE.getDecision();

		/**
		 * The meta object literal for the '<em><b>Standard</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__STANDARD = eINSTANCE.getDecision_Standard();

		/**
		 * The meta object literal for the '<em><b>Rule</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__RULE = eINSTANCE.getDecision_Rule();

		/**
		 * The meta object literal for the '<em><b>Clause</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__CLAUSE = eINSTANCE.getDecision_Clause();

		/**
		 * The meta object literal for the '<em><b>Products</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__PRODUCTS = eINSTANCE.getDecision_Products();

		/**
		 * The meta object literal for the '<em><b>Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__VERDICT = eINSTANCE.getDecision_Verdict();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__REASON = eINSTANCE.getDecision_Reason();

		/**
		 * The meta object literal for the '<em><b>Author</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__AUTHOR = eINSTANCE.getDecision_Author();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION__DATE = eINSTANCE.getDecision_Date();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedMethodImpl <em>Pinned Method</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedMethodImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedMethod()
		 * @generated
		 */
		EClass PINNED_METHOD = eINSTANCE.getPinnedMethod();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__METHOD = eINSTANCE.getPinnedMethod_Method();

		/**
		 * The meta object literal for the '<em><b>Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__VERSION = eINSTANCE.getPinnedMethod_Version();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__FINGERPRINT = eINSTANCE.getPinnedMethod_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Matching</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__MATCHING = eINSTANCE.getPinnedMethod_Matching();

		/**
		 * The meta object literal for the '<em><b>Name Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__NAME_ZH = eINSTANCE.getPinnedMethod_NameZh();

		/**
		 * The meta object literal for the '<em><b>Name En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__NAME_EN = eINSTANCE.getPinnedMethod_NameEn();

		/**
		 * The meta object literal for the '<em><b>Credit Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__CREDIT_ZH = eINSTANCE.getPinnedMethod_CreditZh();

		/**
		 * The meta object literal for the '<em><b>Credit En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_METHOD__CREDIT_EN = eINSTANCE.getPinnedMethod_CreditEn();

		/**
		 * The meta object literal for the '<em><b>Indicators</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_METHOD__INDICATORS = eINSTANCE.getPinnedMethod_Indicators();

		/**
		 * The meta object literal for the '<em><b>Weightings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_METHOD__WEIGHTINGS = eINSTANCE.getPinnedMethod_Weightings();

		/**
		 * The meta object literal for the '<em><b>Flows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_METHOD__FLOWS = eINSTANCE.getPinnedMethod_Flows();

		/**
		 * The meta object literal for the '<em><b>Characterisations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_METHOD__CHARACTERISATIONS = eINSTANCE.getPinnedMethod_Characterisations();

		/**
		 * The meta object literal for the '<em><b>Products</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_METHOD__PRODUCTS = eINSTANCE.getPinnedMethod_Products();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedIndicatorImpl <em>Pinned Indicator</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedIndicatorImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedIndicator()
		 * @generated
		 */
		EClass PINNED_INDICATOR = eINSTANCE.getPinnedIndicator();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_INDICATOR__KEY = eINSTANCE.getPinnedIndicator_Key();

		/**
		 * The meta object literal for the '<em><b>Name Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_INDICATOR__NAME_ZH = eINSTANCE.getPinnedIndicator_NameZh();

		/**
		 * The meta object literal for the '<em><b>Name En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_INDICATOR__NAME_EN = eINSTANCE.getPinnedIndicator_NameEn();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_INDICATOR__UNIT = eINSTANCE.getPinnedIndicator_Unit();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedWeightingImpl <em>Pinned Weighting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedWeightingImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedWeighting()
		 * @generated
		 */
		EClass PINNED_WEIGHTING = eINSTANCE.getPinnedWeighting();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_WEIGHTING__NAME = eINSTANCE.getPinnedWeighting_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_WEIGHTING__UNIT = eINSTANCE.getPinnedWeighting_Unit();

		/**
		 * The meta object literal for the '<em><b>References</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_WEIGHTING__REFERENCES = eINSTANCE.getPinnedWeighting_References();

		/**
		 * The meta object literal for the '<em><b>Weights</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_WEIGHTING__WEIGHTS = eINSTANCE.getPinnedWeighting_Weights();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedFlowImpl <em>Pinned Flow</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedFlowImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedFlow()
		 * @generated
		 */
		EClass PINNED_FLOW = eINSTANCE.getPinnedFlow();

		/**
		 * The meta object literal for the '<em><b>Flow Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__FLOW_ID = eINSTANCE.getPinnedFlow_FlowId();

		/**
		 * The meta object literal for the '<em><b>Name Zh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__NAME_ZH = eINSTANCE.getPinnedFlow_NameZh();

		/**
		 * The meta object literal for the '<em><b>Name En</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__NAME_EN = eINSTANCE.getPinnedFlow_NameEn();

		/**
		 * The meta object literal for the '<em><b>Cas</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__CAS = eINSTANCE.getPinnedFlow_Cas();

		/**
		 * The meta object literal for the '<em><b>Compartment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__COMPARTMENT = eINSTANCE.getPinnedFlow_Compartment();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_FLOW__UNIT = eINSTANCE.getPinnedFlow_Unit();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedCharacterisationImpl <em>Pinned Characterisation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedCharacterisationImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedCharacterisation()
		 * @generated
		 */
		EClass PINNED_CHARACTERISATION = eINSTANCE.getPinnedCharacterisation();

		/**
		 * The meta object literal for the '<em><b>Asked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__ASKED = eINSTANCE.getPinnedCharacterisation_Asked();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__FLOW = eINSTANCE.getPinnedCharacterisation_Flow();

		/**
		 * The meta object literal for the '<em><b>Listed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__LISTED = eINSTANCE.getPinnedCharacterisation_Listed();

		/**
		 * The meta object literal for the '<em><b>Match</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__MATCH = eINSTANCE.getPinnedCharacterisation_Match();

		/**
		 * The meta object literal for the '<em><b>Mapping</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__MAPPING = eINSTANCE.getPinnedCharacterisation_Mapping();

		/**
		 * The meta object literal for the '<em><b>Conversion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__CONVERSION = eINSTANCE.getPinnedCharacterisation_Conversion();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__VALUES = eINSTANCE.getPinnedCharacterisation_Values();

		/**
		 * The meta object literal for the '<em><b>Directions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__DIRECTIONS = eINSTANCE.getPinnedCharacterisation_Directions();

		/**
		 * The meta object literal for the '<em><b>Locations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_CHARACTERISATION__LOCATIONS = eINSTANCE.getPinnedCharacterisation_Locations();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PinnedScoresImpl <em>Pinned Scores</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PinnedScoresImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPinnedScores()
		 * @generated
		 */
		EClass PINNED_SCORES = eINSTANCE.getPinnedScores();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__FACTOR = eINSTANCE.getPinnedScores_Factor();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__VALUES = eINSTANCE.getPinnedScores_Values();

		/**
		 * The meta object literal for the '<em><b>Unassessed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__UNASSESSED = eINSTANCE.getPinnedScores_Unassessed();

		/**
		 * The meta object literal for the '<em><b>Opposed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__OPPOSED = eINSTANCE.getPinnedScores_Opposed();

		/**
		 * The meta object literal for the '<em><b>Unassessed Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__UNASSESSED_MASS = eINSTANCE.getPinnedScores_UnassessedMass();

		/**
		 * The meta object literal for the '<em><b>Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__MASS = eINSTANCE.getPinnedScores_Mass();

		/**
		 * The meta object literal for the '<em><b>Unassessed Footprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__UNASSESSED_FOOTPRINT = eINSTANCE.getPinnedScores_UnassessedFootprint();

		/**
		 * The meta object literal for the '<em><b>Co2e Alone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__CO2E_ALONE = eINSTANCE.getPinnedScores_Co2eAlone();

		/**
		 * The meta object literal for the '<em><b>Editions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_SCORES__EDITIONS = eINSTANCE.getPinnedScores_Editions();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.impl.PluginValueImpl <em>Plugin Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.impl.PluginValueImpl
		 * @see org.heartwood.model.impl.ModelPackageImpl#getPluginValue()
		 * @generated
		 */
		EClass PLUGIN_VALUE = eINSTANCE.getPluginValue();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLUGIN_VALUE__KEY = eINSTANCE.getPluginValue_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLUGIN_VALUE__VALUE = eINSTANCE.getPluginValue_Value();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLUGIN_VALUE__FORMULA = eINSTANCE.getPluginValue_Formula();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLUGIN_VALUE__UNIT = eINSTANCE.getPluginValue_Unit();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.FlowKind <em>Flow Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.FlowKind
		 * @see org.heartwood.model.impl.ModelPackageImpl#getFlowKind()
		 * @generated
		 */
		EEnum FLOW_KIND = eINSTANCE.getFlowKind();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.Stage <em>Stage</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.Stage
		 * @see org.heartwood.model.impl.ModelPackageImpl#getStage()
		 * @generated
		 */
		EEnum STAGE = eINSTANCE.getStage();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.DataOrigin <em>Data Origin</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.DataOrigin
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDataOrigin()
		 * @generated
		 */
		EEnum DATA_ORIGIN = eINSTANCE.getDataOrigin();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.Distribution <em>Distribution</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.Distribution
		 * @see org.heartwood.model.impl.ModelPackageImpl#getDistribution()
		 * @generated
		 */
		EEnum DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '{@link org.heartwood.model.ExchangeType <em>Exchange Type</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.heartwood.model.ExchangeType
		 * @see org.heartwood.model.impl.ModelPackageImpl#getExchangeType()
		 * @generated
		 */
		EEnum EXCHANGE_TYPE = eINSTANCE.getExchangeType();

	}

} //ModelPackage

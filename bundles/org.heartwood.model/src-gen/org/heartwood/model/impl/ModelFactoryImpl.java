/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.heartwood.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ModelFactoryImpl extends EFactoryImpl implements ModelFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ModelFactory init() {
		try {
			ModelFactory theModelFactory = (ModelFactory)EPackage.Registry.INSTANCE.getEFactory(ModelPackage.eNS_URI);
			if (theModelFactory != null) {
				return theModelFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ModelFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ModelFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ModelPackage.PROPERTY: return createProperty();
			case ModelPackage.STUDY: return createStudy();
			case ModelPackage.FURTHER_PRODUCT: return createFurtherProduct();
			case ModelPackage.ABSENCE: return createAbsence();
			case ModelPackage.PRODUCER: return createProducer();
			case ModelPackage.PRODUCT_DESCRIPTION: return createProductDescription();
			case ModelPackage.REPORT_TEXT: return createReportText();
			case ModelPackage.ADVICE: return createAdvice();
			case ModelPackage.PARAMETER: return createParameter();
			case ModelPackage.PRODUCT_SYSTEM: return createProductSystem();
			case ModelPackage.PROCESS_GROUP: return createProcessGroup();
			case ModelPackage.UNIT_PROCESS: return createUnitProcess();
			case ModelPackage.READING: return createReading();
			case ModelPackage.FLOW_VALUES: return createFlowValues();
			case ModelPackage.FLOW: return createFlow();
			case ModelPackage.AMOUNT: return createAmount();
			case ModelPackage.UNCERTAINTY: return createUncertainty();
			case ModelPackage.EVIDENCE: return createEvidence();
			case ModelPackage.FACTOR_CHOICE: return createFactorChoice();
			case ModelPackage.RECYCLING: return createRecycling();
			case ModelPackage.DATA_QUALITY: return createDataQuality();
			case ModelPackage.PRODUCT_EXCHANGE: return createProductExchange();
			case ModelPackage.DOWNSTREAM_EXCHANGE: return createDownstreamExchange();
			case ModelPackage.LINE_EXCHANGE: return createLineExchange();
			case ModelPackage.TRIP: return createTrip();
			case ModelPackage.TRANSPORT_LEG: return createTransportLeg();
			case ModelPackage.TRANSPORT_EXCHANGE: return createTransportExchange();
			case ModelPackage.MACHINE_EXCHANGE: return createMachineExchange();
			case ModelPackage.FUEL_EXCHANGE: return createFuelExchange();
			case ModelPackage.HEAT_CARRIER_EXCHANGE: return createHeatCarrierExchange();
			case ModelPackage.WASTEWATER_EXCHANGE: return createWastewaterExchange();
			case ModelPackage.BIOMASS_EXCHANGE: return createBiomassExchange();
			case ModelPackage.STORAGE_EXCHANGE: return createStorageExchange();
			case ModelPackage.VARIANT: return createVariant();
			case ModelPackage.VALUE_CHANGE: return createValueChange();
			case ModelPackage.PROVIDER_CHANGE: return createProviderChange();
			case ModelPackage.SWITCH_CHANGE: return createSwitchChange();
			case ModelPackage.PINNED_FACTOR: return createPinnedFactor();
			case ModelPackage.PINNED_STUDY: return createPinnedStudy();
			case ModelPackage.GAS_SHARE: return createGasShare();
			case ModelPackage.FACTOR_REQUEST: return createFactorRequest();
			case ModelPackage.DIAGRAM: return createDiagram();
			case ModelPackage.DIAGRAM_NODE: return createDiagramNode();
			case ModelPackage.DIAGRAM_LINK: return createDiagramLink();
			case ModelPackage.DIAGRAM_NOTE: return createDiagramNote();
			case ModelPackage.REVIEW: return createReview();
			case ModelPackage.SIGNATURE: return createSignature();
			case ModelPackage.SIGNED_VERSION: return createSignedVersion();
			case ModelPackage.COMMENT: return createComment();
			case ModelPackage.REMARK: return createRemark();
			case ModelPackage.DECISION: return createDecision();
			case ModelPackage.PINNED_METHOD: return createPinnedMethod();
			case ModelPackage.PINNED_INDICATOR: return createPinnedIndicator();
			case ModelPackage.PINNED_WEIGHTING: return createPinnedWeighting();
			case ModelPackage.PINNED_FLOW: return createPinnedFlow();
			case ModelPackage.PINNED_CHARACTERISATION: return createPinnedCharacterisation();
			case ModelPackage.PINNED_SCORES: return createPinnedScores();
			case ModelPackage.PLUGIN_VALUE: return createPluginValue();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.FLOW_KIND:
				return createFlowKindFromString(eDataType, initialValue);
			case ModelPackage.STAGE:
				return createStageFromString(eDataType, initialValue);
			case ModelPackage.DATA_ORIGIN:
				return createDataOriginFromString(eDataType, initialValue);
			case ModelPackage.DISTRIBUTION:
				return createDistributionFromString(eDataType, initialValue);
			case ModelPackage.EXCHANGE_TYPE:
				return createExchangeTypeFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.FLOW_KIND:
				return convertFlowKindToString(eDataType, instanceValue);
			case ModelPackage.STAGE:
				return convertStageToString(eDataType, instanceValue);
			case ModelPackage.DATA_ORIGIN:
				return convertDataOriginToString(eDataType, instanceValue);
			case ModelPackage.DISTRIBUTION:
				return convertDistributionToString(eDataType, instanceValue);
			case ModelPackage.EXCHANGE_TYPE:
				return convertExchangeTypeToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Property createProperty() {
		PropertyImpl property = new PropertyImpl();
		return property;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Study createStudy() {
		StudyImpl study = new StudyImpl();
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FurtherProduct createFurtherProduct() {
		FurtherProductImpl furtherProduct = new FurtherProductImpl();
		return furtherProduct;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Absence createAbsence() {
		AbsenceImpl absence = new AbsenceImpl();
		return absence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Producer createProducer() {
		ProducerImpl producer = new ProducerImpl();
		return producer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductDescription createProductDescription() {
		ProductDescriptionImpl productDescription = new ProductDescriptionImpl();
		return productDescription;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ReportText createReportText() {
		ReportTextImpl reportText = new ReportTextImpl();
		return reportText;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Advice createAdvice() {
		AdviceImpl advice = new AdviceImpl();
		return advice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Parameter createParameter() {
		ParameterImpl parameter = new ParameterImpl();
		return parameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductSystem createProductSystem() {
		ProductSystemImpl productSystem = new ProductSystemImpl();
		return productSystem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProcessGroup createProcessGroup() {
		ProcessGroupImpl processGroup = new ProcessGroupImpl();
		return processGroup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UnitProcess createUnitProcess() {
		UnitProcessImpl unitProcess = new UnitProcessImpl();
		return unitProcess;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Reading createReading() {
		ReadingImpl reading = new ReadingImpl();
		return reading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FlowValues createFlowValues() {
		FlowValuesImpl flowValues = new FlowValuesImpl();
		return flowValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Flow createFlow() {
		FlowImpl flow = new FlowImpl();
		return flow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Amount createAmount() {
		AmountImpl amount = new AmountImpl();
		return amount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Uncertainty createUncertainty() {
		UncertaintyImpl uncertainty = new UncertaintyImpl();
		return uncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Evidence createEvidence() {
		EvidenceImpl evidence = new EvidenceImpl();
		return evidence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FactorChoice createFactorChoice() {
		FactorChoiceImpl factorChoice = new FactorChoiceImpl();
		return factorChoice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Recycling createRecycling() {
		RecyclingImpl recycling = new RecyclingImpl();
		return recycling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DataQuality createDataQuality() {
		DataQualityImpl dataQuality = new DataQualityImpl();
		return dataQuality;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProductExchange createProductExchange() {
		ProductExchangeImpl productExchange = new ProductExchangeImpl();
		return productExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DownstreamExchange createDownstreamExchange() {
		DownstreamExchangeImpl downstreamExchange = new DownstreamExchangeImpl();
		return downstreamExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineExchange createLineExchange() {
		LineExchangeImpl lineExchange = new LineExchangeImpl();
		return lineExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Trip createTrip() {
		TripImpl trip = new TripImpl();
		return trip;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransportLeg createTransportLeg() {
		TransportLegImpl transportLeg = new TransportLegImpl();
		return transportLeg;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransportExchange createTransportExchange() {
		TransportExchangeImpl transportExchange = new TransportExchangeImpl();
		return transportExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MachineExchange createMachineExchange() {
		MachineExchangeImpl machineExchange = new MachineExchangeImpl();
		return machineExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FuelExchange createFuelExchange() {
		FuelExchangeImpl fuelExchange = new FuelExchangeImpl();
		return fuelExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HeatCarrierExchange createHeatCarrierExchange() {
		HeatCarrierExchangeImpl heatCarrierExchange = new HeatCarrierExchangeImpl();
		return heatCarrierExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WastewaterExchange createWastewaterExchange() {
		WastewaterExchangeImpl wastewaterExchange = new WastewaterExchangeImpl();
		return wastewaterExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BiomassExchange createBiomassExchange() {
		BiomassExchangeImpl biomassExchange = new BiomassExchangeImpl();
		return biomassExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StorageExchange createStorageExchange() {
		StorageExchangeImpl storageExchange = new StorageExchangeImpl();
		return storageExchange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Variant createVariant() {
		VariantImpl variant = new VariantImpl();
		return variant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ValueChange createValueChange() {
		ValueChangeImpl valueChange = new ValueChangeImpl();
		return valueChange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProviderChange createProviderChange() {
		ProviderChangeImpl providerChange = new ProviderChangeImpl();
		return providerChange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SwitchChange createSwitchChange() {
		SwitchChangeImpl switchChange = new SwitchChangeImpl();
		return switchChange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedFactor createPinnedFactor() {
		PinnedFactorImpl pinnedFactor = new PinnedFactorImpl();
		return pinnedFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedStudy createPinnedStudy() {
		PinnedStudyImpl pinnedStudy = new PinnedStudyImpl();
		return pinnedStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GasShare createGasShare() {
		GasShareImpl gasShare = new GasShareImpl();
		return gasShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FactorRequest createFactorRequest() {
		FactorRequestImpl factorRequest = new FactorRequestImpl();
		return factorRequest;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Diagram createDiagram() {
		DiagramImpl diagram = new DiagramImpl();
		return diagram;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DiagramNode createDiagramNode() {
		DiagramNodeImpl diagramNode = new DiagramNodeImpl();
		return diagramNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DiagramLink createDiagramLink() {
		DiagramLinkImpl diagramLink = new DiagramLinkImpl();
		return diagramLink;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DiagramNote createDiagramNote() {
		DiagramNoteImpl diagramNote = new DiagramNoteImpl();
		return diagramNote;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Review createReview() {
		ReviewImpl review = new ReviewImpl();
		return review;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Signature createSignature() {
		SignatureImpl signature = new SignatureImpl();
		return signature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SignedVersion createSignedVersion() {
		SignedVersionImpl signedVersion = new SignedVersionImpl();
		return signedVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Comment createComment() {
		CommentImpl comment = new CommentImpl();
		return comment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Remark createRemark() {
		RemarkImpl remark = new RemarkImpl();
		return remark;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Decision createDecision() {
		DecisionImpl decision = new DecisionImpl();
		return decision;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedMethod createPinnedMethod() {
		PinnedMethodImpl pinnedMethod = new PinnedMethodImpl();
		return pinnedMethod;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedIndicator createPinnedIndicator() {
		PinnedIndicatorImpl pinnedIndicator = new PinnedIndicatorImpl();
		return pinnedIndicator;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedWeighting createPinnedWeighting() {
		PinnedWeightingImpl pinnedWeighting = new PinnedWeightingImpl();
		return pinnedWeighting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedFlow createPinnedFlow() {
		PinnedFlowImpl pinnedFlow = new PinnedFlowImpl();
		return pinnedFlow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedCharacterisation createPinnedCharacterisation() {
		PinnedCharacterisationImpl pinnedCharacterisation = new PinnedCharacterisationImpl();
		return pinnedCharacterisation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedScores createPinnedScores() {
		PinnedScoresImpl pinnedScores = new PinnedScoresImpl();
		return pinnedScores;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PluginValue createPluginValue() {
		PluginValueImpl pluginValue = new PluginValueImpl();
		return pluginValue;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FlowKind createFlowKindFromString(EDataType eDataType, String initialValue) {
		FlowKind result = FlowKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFlowKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Stage createStageFromString(EDataType eDataType, String initialValue) {
		Stage result = Stage.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStageToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DataOrigin createDataOriginFromString(EDataType eDataType, String initialValue) {
		DataOrigin result = DataOrigin.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDataOriginToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Distribution createDistributionFromString(EDataType eDataType, String initialValue) {
		Distribution result = Distribution.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDistributionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ExchangeType createExchangeTypeFromString(EDataType eDataType, String initialValue) {
		ExchangeType result = ExchangeType.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertExchangeTypeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelPackage getModelPackage() {
		return (ModelPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ModelPackage getPackage() {
		return ModelPackage.eINSTANCE;
	}

} //ModelFactoryImpl

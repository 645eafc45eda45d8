/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a .lca file. Its product, declared unit and description are those of the product that is being studied.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Study#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getStandard <em>Standard</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getProduct <em>Product</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getDeclaredUnit <em>Declared Unit</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getFunctionalUnit <em>Functional Unit</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getStagesLeftOut <em>Stages Left Out</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getPeriodStart <em>Period Start</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getPeriodEnd <em>Period End</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getRecyclingMethod <em>Recycling Method</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getAbsences <em>Absences</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getProducer <em>Producer</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getDescription <em>Description</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getReport <em>Report</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getFurtherProducts <em>Further Products</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getSystem <em>System</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getVariants <em>Variants</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getPins <em>Pins</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getDiagram <em>Diagram</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getLossBasis <em>Loss Basis</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getAdvice <em>Advice</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getReview <em>Review</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getImpactMethod <em>Impact Method</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getFlowMatching <em>Flow Matching</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getPinnedMethod <em>Pinned Method</em>}</li>
 *   <li>{@link org.heartwood.model.Study#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getStudy()
 * @model
 * @generated
 */
public interface Study extends Element {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.heartwood.model.ModelPackage#getStudy_FormatVersion()
	 * @model
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Goal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Goal</em>' attribute.
	 * @see #setGoal(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_Goal()
	 * @model
	 * @generated
	 */
	String getGoal();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getGoal <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Goal</em>' attribute.
	 * @see #getGoal()
	 * @generated
	 */
	void setGoal(String value);

	/**
	 * Returns the value of the '<em><b>Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Standard</em>' attribute.
	 * @see #setStandard(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_Standard()
	 * @model
	 * @generated
	 */
	String getStandard();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getStandard <em>Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard</em>' attribute.
	 * @see #getStandard()
	 * @generated
	 */
	void setStandard(String value);

	/**
	 * Returns the value of the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Product</em>' reference.
	 * @see #setProduct(ProductExchange)
	 * @see org.heartwood.model.ModelPackage#getStudy_Product()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProductExchange getProduct();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getProduct <em>Product</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Product</em>' reference.
	 * @see #getProduct()
	 * @generated
	 */
	void setProduct(ProductExchange value);

	/**
	 * Returns the value of the '<em><b>Declared Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Declared Unit</em>' attribute.
	 * @see #setDeclaredUnit(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_DeclaredUnit()
	 * @model
	 * @generated
	 */
	String getDeclaredUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getDeclaredUnit <em>Declared Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Declared Unit</em>' attribute.
	 * @see #getDeclaredUnit()
	 * @generated
	 */
	void setDeclaredUnit(String value);

	/**
	 * Returns the value of the '<em><b>Functional Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Functional Unit</em>' attribute.
	 * @see #setFunctionalUnit(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_FunctionalUnit()
	 * @model
	 * @generated
	 */
	String getFunctionalUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getFunctionalUnit <em>Functional Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Functional Unit</em>' attribute.
	 * @see #getFunctionalUnit()
	 * @generated
	 */
	void setFunctionalUnit(String value);

	/**
	 * Returns the value of the '<em><b>Stages Left Out</b></em>' attribute list.
	 * The list contents are of type {@link org.heartwood.model.Stage}.
	 * The literals are from the enumeration {@link org.heartwood.model.Stage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stages Left Out</em>' attribute list.
	 * @see org.heartwood.model.Stage
	 * @see org.heartwood.model.ModelPackage#getStudy_StagesLeftOut()
	 * @model
	 * @generated
	 */
	EList<Stage> getStagesLeftOut();

	/**
	 * Returns the value of the '<em><b>Period Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Period Start</em>' attribute.
	 * @see #setPeriodStart(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_PeriodStart()
	 * @model
	 * @generated
	 */
	String getPeriodStart();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getPeriodStart <em>Period Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Period Start</em>' attribute.
	 * @see #getPeriodStart()
	 * @generated
	 */
	void setPeriodStart(String value);

	/**
	 * Returns the value of the '<em><b>Period End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Period End</em>' attribute.
	 * @see #setPeriodEnd(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_PeriodEnd()
	 * @model
	 * @generated
	 */
	String getPeriodEnd();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getPeriodEnd <em>Period End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Period End</em>' attribute.
	 * @see #getPeriodEnd()
	 * @generated
	 */
	void setPeriodEnd(String value);

	/**
	 * Returns the value of the '<em><b>Recycling Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Recycling Method</em>' attribute.
	 * @see #setRecyclingMethod(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_RecyclingMethod()
	 * @model
	 * @generated
	 */
	String getRecyclingMethod();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getRecyclingMethod <em>Recycling Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Recycling Method</em>' attribute.
	 * @see #getRecyclingMethod()
	 * @generated
	 */
	void setRecyclingMethod(String value);

	/**
	 * Returns the value of the '<em><b>Absences</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.Absence}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Absences</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_Absences()
	 * @model containment="true"
	 * @generated
	 */
	EList<Absence> getAbsences();

	/**
	 * Returns the value of the '<em><b>Producer</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Producer</em>' containment reference.
	 * @see #setProducer(Producer)
	 * @see org.heartwood.model.ModelPackage#getStudy_Producer()
	 * @model containment="true"
	 * @generated
	 */
	Producer getProducer();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getProducer <em>Producer</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Producer</em>' containment reference.
	 * @see #getProducer()
	 * @generated
	 */
	void setProducer(Producer value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' containment reference.
	 * @see #setDescription(ProductDescription)
	 * @see org.heartwood.model.ModelPackage#getStudy_Description()
	 * @model containment="true"
	 * @generated
	 */
	ProductDescription getDescription();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getDescription <em>Description</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' containment reference.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(ProductDescription value);

	/**
	 * Returns the value of the '<em><b>Report</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Report</em>' containment reference.
	 * @see #setReport(ReportText)
	 * @see org.heartwood.model.ModelPackage#getStudy_Report()
	 * @model containment="true"
	 * @generated
	 */
	ReportText getReport();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getReport <em>Report</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Report</em>' containment reference.
	 * @see #getReport()
	 * @generated
	 */
	void setReport(ReportText value);

	/**
	 * Returns the value of the '<em><b>Further Products</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.FurtherProduct}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Further Products</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_FurtherProducts()
	 * @model containment="true"
	 * @generated
	 */
	EList<FurtherProduct> getFurtherProducts();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.Parameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Parameter> getParameters();

	/**
	 * Returns the value of the '<em><b>System</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>System</em>' containment reference.
	 * @see #setSystem(ProductSystem)
	 * @see org.heartwood.model.ModelPackage#getStudy_System()
	 * @model containment="true"
	 * @generated
	 */
	ProductSystem getSystem();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getSystem <em>System</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>System</em>' containment reference.
	 * @see #getSystem()
	 * @generated
	 */
	void setSystem(ProductSystem value);

	/**
	 * Returns the value of the '<em><b>Variants</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.Variant}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Variants</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_Variants()
	 * @model containment="true"
	 * @generated
	 */
	EList<Variant> getVariants();

	/**
	 * Returns the value of the '<em><b>Pins</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PinnedFactor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pins</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_Pins()
	 * @model containment="true"
	 * @generated
	 */
	EList<PinnedFactor> getPins();

	/**
	 * Returns the value of the '<em><b>Diagram</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Diagram</em>' containment reference.
	 * @see #setDiagram(Diagram)
	 * @see org.heartwood.model.ModelPackage#getStudy_Diagram()
	 * @model containment="true"
	 * @generated
	 */
	Diagram getDiagram();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getDiagram <em>Diagram</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diagram</em>' containment reference.
	 * @see #getDiagram()
	 * @generated
	 */
	void setDiagram(Diagram value);

	/**
	 * Returns the value of the '<em><b>Loss Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss Basis</em>' attribute.
	 * @see #setLossBasis(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_LossBasis()
	 * @model
	 * @generated
	 */
	String getLossBasis();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getLossBasis <em>Loss Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss Basis</em>' attribute.
	 * @see #getLossBasis()
	 * @generated
	 */
	void setLossBasis(String value);

	/**
	 * Returns the value of the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Advice</em>' containment reference.
	 * @see #setAdvice(Advice)
	 * @see org.heartwood.model.ModelPackage#getStudy_Advice()
	 * @model containment="true"
	 * @generated
	 */
	Advice getAdvice();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getAdvice <em>Advice</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Advice</em>' containment reference.
	 * @see #getAdvice()
	 * @generated
	 */
	void setAdvice(Advice value);

	/**
	 * Returns the value of the '<em><b>Review</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Review</em>' containment reference.
	 * @see #setReview(Review)
	 * @see org.heartwood.model.ModelPackage#getStudy_Review()
	 * @model containment="true"
	 * @generated
	 */
	Review getReview();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getReview <em>Review</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Review</em>' containment reference.
	 * @see #getReview()
	 * @generated
	 */
	void setReview(Review value);

	/**
	 * Returns the value of the '<em><b>Impact Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Impact Method</em>' attribute.
	 * @see #setImpactMethod(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_ImpactMethod()
	 * @model
	 * @generated
	 */
	String getImpactMethod();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getImpactMethod <em>Impact Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Impact Method</em>' attribute.
	 * @see #getImpactMethod()
	 * @generated
	 */
	void setImpactMethod(String value);

	/**
	 * Returns the value of the '<em><b>Flow Matching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow Matching</em>' attribute.
	 * @see #setFlowMatching(String)
	 * @see org.heartwood.model.ModelPackage#getStudy_FlowMatching()
	 * @model
	 * @generated
	 */
	String getFlowMatching();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getFlowMatching <em>Flow Matching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow Matching</em>' attribute.
	 * @see #getFlowMatching()
	 * @generated
	 */
	void setFlowMatching(String value);

	/**
	 * Returns the value of the '<em><b>Pinned Method</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pinned Method</em>' containment reference.
	 * @see #setPinnedMethod(PinnedMethod)
	 * @see org.heartwood.model.ModelPackage#getStudy_PinnedMethod()
	 * @model containment="true"
	 * @generated
	 */
	PinnedMethod getPinnedMethod();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Study#getPinnedMethod <em>Pinned Method</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pinned Method</em>' containment reference.
	 * @see #getPinnedMethod()
	 * @generated
	 */
	void setPinnedMethod(PinnedMethod value);

	/**
	 * Returns the value of the '<em><b>Plugin Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PluginValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plugin Values</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getStudy_PluginValues()
	 * @model containment="true"
	 * @generated
	 */
	EList<PluginValue> getPluginValues();

} // Study

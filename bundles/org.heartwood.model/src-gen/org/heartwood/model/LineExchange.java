/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line of the inventory: linked to the output that provides it, or with a factor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.LineExchange#getStage <em>Stage</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getProvider <em>Provider</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#isCutOff <em>Cut Off</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCutOffReason <em>Cut Off Reason</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#isOff <em>Off</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getFactor <em>Factor</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getQuality <em>Quality</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getLegs <em>Legs</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#isDerived <em>Derived</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getDeducted <em>Deducted</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCertificate <em>Certificate</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCertified <em>Certified</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCertificatePeriod <em>Certificate Period</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getDisplaces <em>Displaces</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getDisplacementRatio <em>Displacement Ratio</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCausalShares <em>Causal Shares</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getRecycling <em>Recycling</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getPurchased <em>Purchased</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getOpeningStock <em>Opening Stock</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getClosingStock <em>Closing Stock</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getSupplierAddress <em>Supplier Address</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getTreatmentMethod <em>Treatment Method</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getRoute <em>Route</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getAdvice <em>Advice</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getCompartment <em>Compartment</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getFlowId <em>Flow Id</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getFlowLocation <em>Flow Location</em>}</li>
 *   <li>{@link org.heartwood.model.LineExchange#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getLineExchange()
 * @model
 * @generated
 */
public interface LineExchange extends Exchange {
	/**
	 * Returns the value of the '<em><b>Stage</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heartwood.model.Stage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stage</em>' attribute.
	 * @see org.heartwood.model.Stage
	 * @see #setStage(Stage)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Stage()
	 * @model
	 * @generated
	 */
	Stage getStage();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getStage <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stage</em>' attribute.
	 * @see org.heartwood.model.Stage
	 * @see #getStage()
	 * @generated
	 */
	void setStage(Stage value);

	/**
	 * Returns the value of the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Provider</em>' reference.
	 * @see #setProvider(ProductExchange)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Provider()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProductExchange getProvider();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getProvider <em>Provider</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Provider</em>' reference.
	 * @see #getProvider()
	 * @generated
	 */
	void setProvider(ProductExchange value);

	/**
	 * Returns the value of the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cut Off</em>' attribute.
	 * @see #setCutOff(boolean)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_CutOff()
	 * @model
	 * @generated
	 */
	boolean isCutOff();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#isCutOff <em>Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cut Off</em>' attribute.
	 * @see #isCutOff()
	 * @generated
	 */
	void setCutOff(boolean value);

	/**
	 * Returns the value of the '<em><b>Cut Off Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cut Off Reason</em>' attribute.
	 * @see #setCutOffReason(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_CutOffReason()
	 * @model
	 * @generated
	 */
	String getCutOffReason();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getCutOffReason <em>Cut Off Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cut Off Reason</em>' attribute.
	 * @see #getCutOffReason()
	 * @generated
	 */
	void setCutOffReason(String value);

	/**
	 * Returns the value of the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Off</em>' attribute.
	 * @see #setOff(boolean)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Off()
	 * @model
	 * @generated
	 */
	boolean isOff();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#isOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' attribute.
	 * @see #isOff()
	 * @generated
	 */
	void setOff(boolean value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Factor</em>' containment reference.
	 * @see #setFactor(FactorChoice)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Factor()
	 * @model containment="true"
	 * @generated
	 */
	FactorChoice getFactor();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getFactor <em>Factor</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' containment reference.
	 * @see #getFactor()
	 * @generated
	 */
	void setFactor(FactorChoice value);

	/**
	 * Returns the value of the '<em><b>Quality</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Quality</em>' containment reference.
	 * @see #setQuality(DataQuality)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Quality()
	 * @model containment="true"
	 * @generated
	 */
	DataQuality getQuality();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getQuality <em>Quality</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quality</em>' containment reference.
	 * @see #getQuality()
	 * @generated
	 */
	void setQuality(DataQuality value);

	/**
	 * Returns the value of the '<em><b>Legs</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.TransportLeg}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Legs</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Legs()
	 * @model containment="true"
	 * @generated
	 */
	EList<TransportLeg> getLegs();

	/**
	 * Returns the value of the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss</em>' attribute.
	 * @see #setLoss(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Loss()
	 * @model
	 * @generated
	 */
	String getLoss();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getLoss <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss</em>' attribute.
	 * @see #getLoss()
	 * @generated
	 */
	void setLoss(String value);

	/**
	 * Returns the value of the '<em><b>Derived</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Derived</em>' attribute.
	 * @see #setDerived(boolean)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Derived()
	 * @model
	 * @generated
	 */
	boolean isDerived();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#isDerived <em>Derived</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Derived</em>' attribute.
	 * @see #isDerived()
	 * @generated
	 */
	void setDerived(boolean value);

	/**
	 * Returns the value of the '<em><b>Deducted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Deducted</em>' attribute.
	 * @see #setDeducted(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Deducted()
	 * @model
	 * @generated
	 */
	String getDeducted();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getDeducted <em>Deducted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deducted</em>' attribute.
	 * @see #getDeducted()
	 * @generated
	 */
	void setDeducted(String value);

	/**
	 * Returns the value of the '<em><b>Certificate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certificate</em>' attribute.
	 * @see #setCertificate(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Certificate()
	 * @model
	 * @generated
	 */
	String getCertificate();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getCertificate <em>Certificate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate</em>' attribute.
	 * @see #getCertificate()
	 * @generated
	 */
	void setCertificate(String value);

	/**
	 * Returns the value of the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certified</em>' attribute.
	 * @see #setCertified(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Certified()
	 * @model
	 * @generated
	 */
	String getCertified();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getCertified <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certified</em>' attribute.
	 * @see #getCertified()
	 * @generated
	 */
	void setCertified(String value);

	/**
	 * Returns the value of the '<em><b>Certificate Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certificate Period</em>' attribute.
	 * @see #setCertificatePeriod(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_CertificatePeriod()
	 * @model
	 * @generated
	 */
	String getCertificatePeriod();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getCertificatePeriod <em>Certificate Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate Period</em>' attribute.
	 * @see #getCertificatePeriod()
	 * @generated
	 */
	void setCertificatePeriod(String value);

	/**
	 * Returns the value of the '<em><b>Displaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Displaces</em>' attribute.
	 * @see #setDisplaces(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Displaces()
	 * @model
	 * @generated
	 */
	String getDisplaces();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getDisplaces <em>Displaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Displaces</em>' attribute.
	 * @see #getDisplaces()
	 * @generated
	 */
	void setDisplaces(String value);

	/**
	 * Returns the value of the '<em><b>Displacement Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Displacement Ratio</em>' attribute.
	 * @see #setDisplacementRatio(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_DisplacementRatio()
	 * @model
	 * @generated
	 */
	String getDisplacementRatio();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getDisplacementRatio <em>Displacement Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Displacement Ratio</em>' attribute.
	 * @see #getDisplacementRatio()
	 * @generated
	 */
	void setDisplacementRatio(String value);

	/**
	 * Returns the value of the '<em><b>Causal Shares</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Causal Shares</em>' attribute list.
	 * @see org.heartwood.model.ModelPackage#getLineExchange_CausalShares()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getCausalShares();

	/**
	 * Returns the value of the '<em><b>Recycling</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Recycling</em>' containment reference.
	 * @see #setRecycling(Recycling)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Recycling()
	 * @model containment="true"
	 * @generated
	 */
	Recycling getRecycling();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getRecycling <em>Recycling</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Recycling</em>' containment reference.
	 * @see #getRecycling()
	 * @generated
	 */
	void setRecycling(Recycling value);

	/**
	 * Returns the value of the '<em><b>Purchased</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Purchased</em>' attribute.
	 * @see #setPurchased(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Purchased()
	 * @model
	 * @generated
	 */
	String getPurchased();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getPurchased <em>Purchased</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purchased</em>' attribute.
	 * @see #getPurchased()
	 * @generated
	 */
	void setPurchased(String value);

	/**
	 * Returns the value of the '<em><b>Opening Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Opening Stock</em>' attribute.
	 * @see #setOpeningStock(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_OpeningStock()
	 * @model
	 * @generated
	 */
	String getOpeningStock();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getOpeningStock <em>Opening Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Opening Stock</em>' attribute.
	 * @see #getOpeningStock()
	 * @generated
	 */
	void setOpeningStock(String value);

	/**
	 * Returns the value of the '<em><b>Closing Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Closing Stock</em>' attribute.
	 * @see #setClosingStock(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_ClosingStock()
	 * @model
	 * @generated
	 */
	String getClosingStock();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getClosingStock <em>Closing Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Closing Stock</em>' attribute.
	 * @see #getClosingStock()
	 * @generated
	 */
	void setClosingStock(String value);

	/**
	 * Returns the value of the '<em><b>Supplier Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Supplier Address</em>' attribute.
	 * @see #setSupplierAddress(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_SupplierAddress()
	 * @model
	 * @generated
	 */
	String getSupplierAddress();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getSupplierAddress <em>Supplier Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Supplier Address</em>' attribute.
	 * @see #getSupplierAddress()
	 * @generated
	 */
	void setSupplierAddress(String value);

	/**
	 * Returns the value of the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Purpose</em>' attribute.
	 * @see #setPurpose(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Purpose()
	 * @model
	 * @generated
	 */
	String getPurpose();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purpose</em>' attribute.
	 * @see #getPurpose()
	 * @generated
	 */
	void setPurpose(String value);

	/**
	 * Returns the value of the '<em><b>Treatment Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Treatment Method</em>' attribute.
	 * @see #setTreatmentMethod(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_TreatmentMethod()
	 * @model
	 * @generated
	 */
	String getTreatmentMethod();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getTreatmentMethod <em>Treatment Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Treatment Method</em>' attribute.
	 * @see #getTreatmentMethod()
	 * @generated
	 */
	void setTreatmentMethod(String value);

	/**
	 * Returns the value of the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Route</em>' attribute.
	 * @see #setRoute(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Route()
	 * @model
	 * @generated
	 */
	String getRoute();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getRoute <em>Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Route</em>' attribute.
	 * @see #getRoute()
	 * @generated
	 */
	void setRoute(String value);

	/**
	 * Returns the value of the '<em><b>Advice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Advice</em>' containment reference.
	 * @see #setAdvice(Advice)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Advice()
	 * @model containment="true"
	 * @generated
	 */
	Advice getAdvice();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getAdvice <em>Advice</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Advice</em>' containment reference.
	 * @see #getAdvice()
	 * @generated
	 */
	void setAdvice(Advice value);

	/**
	 * Returns the value of the '<em><b>Compartment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Compartment</em>' attribute.
	 * @see #setCompartment(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_Compartment()
	 * @model
	 * @generated
	 */
	String getCompartment();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getCompartment <em>Compartment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Compartment</em>' attribute.
	 * @see #getCompartment()
	 * @generated
	 */
	void setCompartment(String value);

	/**
	 * Returns the value of the '<em><b>Flow Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow Id</em>' attribute.
	 * @see #setFlowId(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_FlowId()
	 * @model
	 * @generated
	 */
	String getFlowId();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getFlowId <em>Flow Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow Id</em>' attribute.
	 * @see #getFlowId()
	 * @generated
	 */
	void setFlowId(String value);

	/**
	 * Returns the value of the '<em><b>Flow Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow Location</em>' attribute.
	 * @see #setFlowLocation(String)
	 * @see org.heartwood.model.ModelPackage#getLineExchange_FlowLocation()
	 * @model
	 * @generated
	 */
	String getFlowLocation();

	/**
	 * Sets the value of the '{@link org.heartwood.model.LineExchange#getFlowLocation <em>Flow Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow Location</em>' attribute.
	 * @see #getFlowLocation()
	 * @generated
	 */
	void setFlowLocation(String value);

	/**
	 * Returns the value of the '<em><b>Plugin Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PluginValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plugin Values</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getLineExchange_PluginValues()
	 * @model containment="true"
	 * @generated
	 */
	EList<PluginValue> getPluginValues();

} // LineExchange

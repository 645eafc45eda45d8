/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Further Product</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What the study says of a product that is not the one being studied. Choosing it exchanges these values with the study's.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.FurtherProduct#getProduct <em>Product</em>}</li>
 *   <li>{@link org.heartwood.model.FurtherProduct#getDeclaredUnit <em>Declared Unit</em>}</li>
 *   <li>{@link org.heartwood.model.FurtherProduct#getFunctionalUnit <em>Functional Unit</em>}</li>
 *   <li>{@link org.heartwood.model.FurtherProduct#getDescription <em>Description</em>}</li>
 *   <li>{@link org.heartwood.model.FurtherProduct#getReport <em>Report</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFurtherProduct()
 * @model
 * @generated
 */
public interface FurtherProduct extends Element {
	/**
	 * Returns the value of the '<em><b>Product</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Product</em>' reference.
	 * @see #setProduct(ProductExchange)
	 * @see org.heartwood.model.ModelPackage#getFurtherProduct_Product()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProductExchange getProduct();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FurtherProduct#getProduct <em>Product</em>}' reference.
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
	 * @see org.heartwood.model.ModelPackage#getFurtherProduct_DeclaredUnit()
	 * @model
	 * @generated
	 */
	String getDeclaredUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FurtherProduct#getDeclaredUnit <em>Declared Unit</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFurtherProduct_FunctionalUnit()
	 * @model
	 * @generated
	 */
	String getFunctionalUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FurtherProduct#getFunctionalUnit <em>Functional Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Functional Unit</em>' attribute.
	 * @see #getFunctionalUnit()
	 * @generated
	 */
	void setFunctionalUnit(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' containment reference.
	 * @see #setDescription(ProductDescription)
	 * @see org.heartwood.model.ModelPackage#getFurtherProduct_Description()
	 * @model containment="true"
	 * @generated
	 */
	ProductDescription getDescription();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FurtherProduct#getDescription <em>Description</em>}' containment reference.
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
	 * @see org.heartwood.model.ModelPackage#getFurtherProduct_Report()
	 * @model containment="true"
	 * @generated
	 */
	ReportText getReport();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FurtherProduct#getReport <em>Report</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Report</em>' containment reference.
	 * @see #getReport()
	 * @generated
	 */
	void setReport(ReportText value);

} // FurtherProduct

/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Product Description</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What identifies the product to a reader of the report.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.ProductDescription#getModel <em>Model</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getFunction <em>Function</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getIntroduction <em>Introduction</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getTechnology <em>Technology</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getProductStandard <em>Product Standard</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getPerformance <em>Performance</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getFossilCarbon <em>Fossil Carbon</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getProductionStart <em>Production Start</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getPicture <em>Picture</em>}</li>
 *   <li>{@link org.heartwood.model.ProductDescription#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getProductDescription()
 * @model
 * @generated
 */
public interface ProductDescription extends EObject {
	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see #setModel(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Model()
	 * @model
	 * @generated
	 */
	String getModel();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' attribute.
	 * @see #getModel()
	 * @generated
	 */
	void setModel(String value);

	/**
	 * Returns the value of the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Specification</em>' attribute.
	 * @see #setSpecification(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Specification()
	 * @model
	 * @generated
	 */
	String getSpecification();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getSpecification <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Specification</em>' attribute.
	 * @see #getSpecification()
	 * @generated
	 */
	void setSpecification(String value);

	/**
	 * Returns the value of the '<em><b>Materials</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Materials</em>' attribute.
	 * @see #setMaterials(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Materials()
	 * @model
	 * @generated
	 */
	String getMaterials();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getMaterials <em>Materials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Materials</em>' attribute.
	 * @see #getMaterials()
	 * @generated
	 */
	void setMaterials(String value);

	/**
	 * Returns the value of the '<em><b>Function</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Function</em>' attribute.
	 * @see #setFunction(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Function()
	 * @model
	 * @generated
	 */
	String getFunction();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getFunction <em>Function</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Function</em>' attribute.
	 * @see #getFunction()
	 * @generated
	 */
	void setFunction(String value);

	/**
	 * Returns the value of the '<em><b>Introduction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Introduction</em>' attribute.
	 * @see #setIntroduction(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Introduction()
	 * @model
	 * @generated
	 */
	String getIntroduction();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getIntroduction <em>Introduction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Introduction</em>' attribute.
	 * @see #getIntroduction()
	 * @generated
	 */
	void setIntroduction(String value);

	/**
	 * Returns the value of the '<em><b>Technology</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Technology</em>' attribute.
	 * @see #setTechnology(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Technology()
	 * @model
	 * @generated
	 */
	String getTechnology();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getTechnology <em>Technology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Technology</em>' attribute.
	 * @see #getTechnology()
	 * @generated
	 */
	void setTechnology(String value);

	/**
	 * Returns the value of the '<em><b>Product Standard</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Product Standard</em>' attribute.
	 * @see #setProductStandard(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_ProductStandard()
	 * @model
	 * @generated
	 */
	String getProductStandard();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getProductStandard <em>Product Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Product Standard</em>' attribute.
	 * @see #getProductStandard()
	 * @generated
	 */
	void setProductStandard(String value);

	/**
	 * Returns the value of the '<em><b>Performance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Performance</em>' attribute.
	 * @see #setPerformance(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Performance()
	 * @model
	 * @generated
	 */
	String getPerformance();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getPerformance <em>Performance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Performance</em>' attribute.
	 * @see #getPerformance()
	 * @generated
	 */
	void setPerformance(String value);

	/**
	 * Returns the value of the '<em><b>Fossil Carbon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fossil Carbon</em>' attribute.
	 * @see #setFossilCarbon(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_FossilCarbon()
	 * @model
	 * @generated
	 */
	String getFossilCarbon();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getFossilCarbon <em>Fossil Carbon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fossil Carbon</em>' attribute.
	 * @see #getFossilCarbon()
	 * @generated
	 */
	void setFossilCarbon(String value);

	/**
	 * Returns the value of the '<em><b>Production Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Production Start</em>' attribute.
	 * @see #setProductionStart(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_ProductionStart()
	 * @model
	 * @generated
	 */
	String getProductionStart();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getProductionStart <em>Production Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Production Start</em>' attribute.
	 * @see #getProductionStart()
	 * @generated
	 */
	void setProductionStart(String value);

	/**
	 * Returns the value of the '<em><b>Picture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Picture</em>' attribute.
	 * @see #setPicture(String)
	 * @see org.heartwood.model.ModelPackage#getProductDescription_Picture()
	 * @model
	 * @generated
	 */
	String getPicture();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProductDescription#getPicture <em>Picture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Picture</em>' attribute.
	 * @see #getPicture()
	 * @generated
	 */
	void setPicture(String value);

	/**
	 * Returns the value of the '<em><b>Plugin Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PluginValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plugin Values</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getProductDescription_PluginValues()
	 * @model containment="true"
	 * @generated
	 */
	EList<PluginValue> getPluginValues();

} // ProductDescription

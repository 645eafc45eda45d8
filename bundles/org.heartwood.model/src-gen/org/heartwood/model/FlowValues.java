/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Flow Values</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is true of a flow wherever it is used, or of one exchange that differs from its flow.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.FlowValues#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getDensity <em>Density</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getUnitMass <em>Unit Mass</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getPrice <em>Price</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getMoisture <em>Moisture</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getMoistureBasis <em>Moisture Basis</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getCarbonFraction <em>Carbon Fraction</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getCode <em>Code</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getConfirmedMass <em>Confirmed Mass</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getDensitySource <em>Density Source</em>}</li>
 *   <li>{@link org.heartwood.model.FlowValues#getSharedPluginValues <em>Shared Plugin Values</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFlowValues()
 * @model
 * @generated
 */
public interface FlowValues extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density</em>' attribute.
	 * @see #setDensity(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Density()
	 * @model
	 * @generated
	 */
	String getDensity();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getDensity <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density</em>' attribute.
	 * @see #getDensity()
	 * @generated
	 */
	void setDensity(String value);

	/**
	 * Returns the value of the '<em><b>Unit Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit Mass</em>' attribute.
	 * @see #setUnitMass(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_UnitMass()
	 * @model
	 * @generated
	 */
	String getUnitMass();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getUnitMass <em>Unit Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit Mass</em>' attribute.
	 * @see #getUnitMass()
	 * @generated
	 */
	void setUnitMass(String value);

	/**
	 * Returns the value of the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Price</em>' attribute.
	 * @see #setPrice(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Price()
	 * @model
	 * @generated
	 */
	String getPrice();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getPrice <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Price</em>' attribute.
	 * @see #getPrice()
	 * @generated
	 */
	void setPrice(String value);

	/**
	 * Returns the value of the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Moisture</em>' attribute.
	 * @see #setMoisture(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Moisture()
	 * @model
	 * @generated
	 */
	String getMoisture();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getMoisture <em>Moisture</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Moisture</em>' attribute.
	 * @see #getMoisture()
	 * @generated
	 */
	void setMoisture(String value);

	/**
	 * Returns the value of the '<em><b>Moisture Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Moisture Basis</em>' attribute.
	 * @see #setMoistureBasis(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_MoistureBasis()
	 * @model
	 * @generated
	 */
	String getMoistureBasis();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getMoistureBasis <em>Moisture Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Moisture Basis</em>' attribute.
	 * @see #getMoistureBasis()
	 * @generated
	 */
	void setMoistureBasis(String value);

	/**
	 * Returns the value of the '<em><b>Carbon Fraction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Carbon Fraction</em>' attribute.
	 * @see #setCarbonFraction(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_CarbonFraction()
	 * @model
	 * @generated
	 */
	String getCarbonFraction();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getCarbonFraction <em>Carbon Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Carbon Fraction</em>' attribute.
	 * @see #getCarbonFraction()
	 * @generated
	 */
	void setCarbonFraction(String value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Specification</em>' attribute.
	 * @see #setSpecification(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Specification()
	 * @model
	 * @generated
	 */
	String getSpecification();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getSpecification <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Specification</em>' attribute.
	 * @see #getSpecification()
	 * @generated
	 */
	void setSpecification(String value);

	/**
	 * Returns the value of the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Material</em>' attribute.
	 * @see #setMaterial(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_Material()
	 * @model
	 * @generated
	 */
	String getMaterial();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getMaterial <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' attribute.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(String value);

	/**
	 * Returns the value of the '<em><b>Confirmed Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Confirmed Mass</em>' attribute.
	 * @see #setConfirmedMass(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_ConfirmedMass()
	 * @model
	 * @generated
	 */
	String getConfirmedMass();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getConfirmedMass <em>Confirmed Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Confirmed Mass</em>' attribute.
	 * @see #getConfirmedMass()
	 * @generated
	 */
	void setConfirmedMass(String value);

	/**
	 * Returns the value of the '<em><b>Density Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density Source</em>' attribute.
	 * @see #setDensitySource(String)
	 * @see org.heartwood.model.ModelPackage#getFlowValues_DensitySource()
	 * @model
	 * @generated
	 */
	String getDensitySource();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FlowValues#getDensitySource <em>Density Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density Source</em>' attribute.
	 * @see #getDensitySource()
	 * @generated
	 */
	void setDensitySource(String value);

	/**
	 * Returns the value of the '<em><b>Shared Plugin Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PluginValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shared Plugin Values</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getFlowValues_SharedPluginValues()
	 * @model containment="true"
	 * @generated
	 */
	EList<PluginValue> getSharedPluginValues();

} // FlowValues

/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Flow</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A product, waste or gas, with the properties that convert its units. The exchange's type says which it is.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Flow#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getDensity <em>Density</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getUnitMass <em>Unit Mass</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getPrice <em>Price</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getMoisture <em>Moisture</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getMoistureBasis <em>Moisture Basis</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getCarbonFraction <em>Carbon Fraction</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFlow()
 * @model
 * @generated
 */
public interface Flow extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heartwood.model.ModelPackage#getFlow_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getName <em>Name</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_Density()
	 * @model
	 * @generated
	 */
	String getDensity();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getDensity <em>Density</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_UnitMass()
	 * @model
	 * @generated
	 */
	String getUnitMass();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getUnitMass <em>Unit Mass</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_Price()
	 * @model
	 * @generated
	 */
	String getPrice();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getPrice <em>Price</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_Moisture()
	 * @model
	 * @generated
	 */
	String getMoisture();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getMoisture <em>Moisture</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_MoistureBasis()
	 * @model
	 * @generated
	 */
	String getMoistureBasis();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getMoistureBasis <em>Moisture Basis</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getFlow_CarbonFraction()
	 * @model
	 * @generated
	 */
	String getCarbonFraction();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getCarbonFraction <em>Carbon Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Carbon Fraction</em>' attribute.
	 * @see #getCarbonFraction()
	 * @generated
	 */
	void setCarbonFraction(String value);

} // Flow

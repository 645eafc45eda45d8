/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Flow</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A product, waste or elementary flow. Its exchanges take its values unless they have their own. Its unit is what its unit mass and a bare factor are per.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Flow#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getSupplier <em>Supplier</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getFactor <em>Factor</em>}</li>
 *   <li>{@link org.heartwood.model.Flow#getLegs <em>Legs</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFlow()
 * @model
 * @generated
 */
public interface Flow extends Element, FlowValues {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heartwood.model.FlowKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.heartwood.model.FlowKind
	 * @see #setKind(FlowKind)
	 * @see org.heartwood.model.ModelPackage#getFlow_Kind()
	 * @model
	 * @generated
	 */
	FlowKind getKind();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.heartwood.model.FlowKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(FlowKind value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.heartwood.model.ModelPackage#getFlow_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Supplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Supplier</em>' attribute.
	 * @see #setSupplier(String)
	 * @see org.heartwood.model.ModelPackage#getFlow_Supplier()
	 * @model
	 * @generated
	 */
	String getSupplier();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getSupplier <em>Supplier</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Supplier</em>' attribute.
	 * @see #getSupplier()
	 * @generated
	 */
	void setSupplier(String value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Factor</em>' containment reference.
	 * @see #setFactor(FactorChoice)
	 * @see org.heartwood.model.ModelPackage#getFlow_Factor()
	 * @model containment="true"
	 * @generated
	 */
	FactorChoice getFactor();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Flow#getFactor <em>Factor</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' containment reference.
	 * @see #getFactor()
	 * @generated
	 */
	void setFactor(FactorChoice value);

	/**
	 * Returns the value of the '<em><b>Legs</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.TransportLeg}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Legs</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getFlow_Legs()
	 * @model containment="true"
	 * @generated
	 */
	EList<TransportLeg> getLegs();

} // Flow

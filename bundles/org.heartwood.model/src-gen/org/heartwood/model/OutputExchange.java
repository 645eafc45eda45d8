/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Output Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The base that a process's amounts are stated for.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heartwood.model.ModelPackage#getOutputExchange()
 * @model abstract="true"
 * @generated
 */
public interface OutputExchange extends Exchange {
} // OutputExchange

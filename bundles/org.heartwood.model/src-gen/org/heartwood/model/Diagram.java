/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Diagram</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Positions and choices of view, none of which changes a result. A choice that is blank is the default.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Diagram#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getLinks <em>Links</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getUtilities <em>Utilities</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getWidth <em>Width</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getBurden <em>Burden</em>}</li>
 *   <li>{@link org.heartwood.model.Diagram#getRoutes <em>Routes</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getDiagram()
 * @model
 * @generated
 */
public interface Diagram extends EObject {
	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.DiagramNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getDiagram_Nodes()
	 * @model containment="true"
	 * @generated
	 */
	EList<DiagramNode> getNodes();

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.DiagramNote}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getDiagram_Notes()
	 * @model containment="true"
	 * @generated
	 */
	EList<DiagramNote> getNotes();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.DiagramLink}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getDiagram_Links()
	 * @model containment="true"
	 * @generated
	 */
	EList<DiagramLink> getLinks();

	/**
	 * Returns the value of the '<em><b>Utilities</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Utilities</em>' attribute.
	 * @see #setUtilities(String)
	 * @see org.heartwood.model.ModelPackage#getDiagram_Utilities()
	 * @model
	 * @generated
	 */
	String getUtilities();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Diagram#getUtilities <em>Utilities</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Utilities</em>' attribute.
	 * @see #getUtilities()
	 * @generated
	 */
	void setUtilities(String value);

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(String)
	 * @see org.heartwood.model.ModelPackage#getDiagram_Width()
	 * @model
	 * @generated
	 */
	String getWidth();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Diagram#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(String value);

	/**
	 * Returns the value of the '<em><b>Burden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Burden</em>' attribute.
	 * @see #setBurden(String)
	 * @see org.heartwood.model.ModelPackage#getDiagram_Burden()
	 * @model
	 * @generated
	 */
	String getBurden();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Diagram#getBurden <em>Burden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Burden</em>' attribute.
	 * @see #getBurden()
	 * @generated
	 */
	void setBurden(String value);

	/**
	 * Returns the value of the '<em><b>Routes</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ways that links took, as one text for each product's diagram. The file has them outside its elements, so that they do not raise its format.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Routes</em>' attribute list.
	 * @see org.heartwood.model.ModelPackage#getDiagram_Routes()
	 * @model transient="true"
	 * @generated
	 */
	EList<String> getRoutes();

} // Diagram

/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unit Process</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Outputs and lines on one base. A process that is off exists only in the variants that switch it on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.UnitProcess#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getStage <em>Stage</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getAllocation <em>Allocation</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#isCutOff <em>Cut Off</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getCutOffReason <em>Cut Off Reason</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#isOff <em>Off</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getLines <em>Lines</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getRole <em>Role</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getGroup <em>Group</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getReadings <em>Readings</em>}</li>
 *   <li>{@link org.heartwood.model.UnitProcess#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getUnitProcess()
 * @model
 * @generated
 */
public interface UnitProcess extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Stage</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heartwood.model.Stage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stage</em>' attribute.
	 * @see org.heartwood.model.Stage
	 * @see #setStage(Stage)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Stage()
	 * @model
	 * @generated
	 */
	Stage getStage();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getStage <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stage</em>' attribute.
	 * @see org.heartwood.model.Stage
	 * @see #getStage()
	 * @generated
	 */
	void setStage(Stage value);

	/**
	 * Returns the value of the '<em><b>Allocation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Allocation</em>' attribute.
	 * @see #setAllocation(String)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Allocation()
	 * @model
	 * @generated
	 */
	String getAllocation();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getAllocation <em>Allocation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Allocation</em>' attribute.
	 * @see #getAllocation()
	 * @generated
	 */
	void setAllocation(String value);

	/**
	 * Returns the value of the '<em><b>Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cut Off</em>' attribute.
	 * @see #setCutOff(boolean)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_CutOff()
	 * @model
	 * @generated
	 */
	boolean isCutOff();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#isCutOff <em>Cut Off</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_CutOffReason()
	 * @model
	 * @generated
	 */
	String getCutOffReason();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getCutOffReason <em>Cut Off Reason</em>}' attribute.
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
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Off()
	 * @model
	 * @generated
	 */
	boolean isOff();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#isOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' attribute.
	 * @see #isOff()
	 * @generated
	 */
	void setOff(boolean value);

	/**
	 * Returns the value of the '<em><b>Outputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.OutputExchange}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Outputs</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Outputs()
	 * @model containment="true"
	 * @generated
	 */
	EList<OutputExchange> getOutputs();

	/**
	 * Returns the value of the '<em><b>Lines</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.LineExchange}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Lines()
	 * @model containment="true"
	 * @generated
	 */
	EList<LineExchange> getLines();

	/**
	 * Returns the value of the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Role</em>' attribute.
	 * @see #setRole(String)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Role()
	 * @model
	 * @generated
	 */
	String getRole();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getRole <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Role</em>' attribute.
	 * @see #getRole()
	 * @generated
	 */
	void setRole(String value);

	/**
	 * Returns the value of the '<em><b>Group</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Group</em>' reference.
	 * @see #setGroup(ProcessGroup)
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Group()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProcessGroup getGroup();

	/**
	 * Sets the value of the '{@link org.heartwood.model.UnitProcess#getGroup <em>Group</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Group</em>' reference.
	 * @see #getGroup()
	 * @generated
	 */
	void setGroup(ProcessGroup value);

	/**
	 * Returns the value of the '<em><b>Readings</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.Reading}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Readings</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_Readings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Reading> getReadings();

	/**
	 * Returns the value of the '<em><b>Plugin Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.PluginValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plugin Values</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getUnitProcess_PluginValues()
	 * @model containment="true"
	 * @generated
	 */
	EList<PluginValue> getPluginValues();

} // UnitProcess

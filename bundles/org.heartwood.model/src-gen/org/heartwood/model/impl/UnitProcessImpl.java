/**
 */
package org.heartwood.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.PluginValue;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.Reading;
import org.heartwood.model.Stage;
import org.heartwood.model.UnitProcess;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Unit Process</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getStage <em>Stage</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getAllocation <em>Allocation</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#isCutOff <em>Cut Off</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getCutOffReason <em>Cut Off Reason</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#isOff <em>Off</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getLines <em>Lines</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getRole <em>Role</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getGroup <em>Group</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getReadings <em>Readings</em>}</li>
 *   <li>{@link org.heartwood.model.impl.UnitProcessImpl#getPluginValues <em>Plugin Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class UnitProcessImpl extends ElementImpl implements UnitProcess {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getStage() <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStage()
	 * @generated
	 * @ordered
	 */
	protected static final Stage STAGE_EDEFAULT = Stage.UNSTATED;

	/**
	 * The cached value of the '{@link #getStage() <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStage()
	 * @generated
	 * @ordered
	 */
	protected Stage stage = STAGE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAllocation() <em>Allocation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllocation()
	 * @generated
	 * @ordered
	 */
	protected static final String ALLOCATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAllocation() <em>Allocation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAllocation()
	 * @generated
	 * @ordered
	 */
	protected String allocation = ALLOCATION_EDEFAULT;

	/**
	 * The default value of the '{@link #isCutOff() <em>Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCutOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CUT_OFF_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCutOff() <em>Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCutOff()
	 * @generated
	 * @ordered
	 */
	protected boolean cutOff = CUT_OFF_EDEFAULT;

	/**
	 * The default value of the '{@link #getCutOffReason() <em>Cut Off Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOffReason()
	 * @generated
	 * @ordered
	 */
	protected static final String CUT_OFF_REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCutOffReason() <em>Cut Off Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOffReason()
	 * @generated
	 * @ordered
	 */
	protected String cutOffReason = CUT_OFF_REASON_EDEFAULT;

	/**
	 * The default value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OFF_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected boolean off = OFF_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOutputs() <em>Outputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputs()
	 * @generated
	 * @ordered
	 */
	protected EList<OutputExchange> outputs;

	/**
	 * The cached value of the '{@link #getLines() <em>Lines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLines()
	 * @generated
	 * @ordered
	 */
	protected EList<LineExchange> lines;

	/**
	 * The default value of the '{@link #getRole() <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRole()
	 * @generated
	 * @ordered
	 */
	protected static final String ROLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRole() <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRole()
	 * @generated
	 * @ordered
	 */
	protected String role = ROLE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getGroup() <em>Group</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroup()
	 * @generated
	 * @ordered
	 */
	protected ProcessGroup group;

	/**
	 * The cached value of the '{@link #getReadings() <em>Readings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected EList<Reading> readings;

	/**
	 * The cached value of the '{@link #getPluginValues() <em>Plugin Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPluginValues()
	 * @generated
	 * @ordered
	 */
	protected EList<PluginValue> pluginValues;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UnitProcessImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.UNIT_PROCESS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Stage getStage() {
		return stage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStage(Stage newStage) {
		Stage oldStage = stage;
		stage = newStage == null ? STAGE_EDEFAULT : newStage;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__STAGE, oldStage, stage));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAllocation() {
		return allocation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllocation(String newAllocation) {
		String oldAllocation = allocation;
		allocation = newAllocation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__ALLOCATION, oldAllocation, allocation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCutOff() {
		return cutOff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutOff(boolean newCutOff) {
		boolean oldCutOff = cutOff;
		cutOff = newCutOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__CUT_OFF, oldCutOff, cutOff));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCutOffReason() {
		return cutOffReason;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutOffReason(String newCutOffReason) {
		String oldCutOffReason = cutOffReason;
		cutOffReason = newCutOffReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__CUT_OFF_REASON, oldCutOffReason, cutOffReason));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOff() {
		return off;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOff(boolean newOff) {
		boolean oldOff = off;
		off = newOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__OFF, oldOff, off));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<OutputExchange> getOutputs() {
		if (outputs == null) {
			outputs = new EObjectContainmentEList<OutputExchange>(OutputExchange.class, this, ModelPackage.UNIT_PROCESS__OUTPUTS);
		}
		return outputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LineExchange> getLines() {
		if (lines == null) {
			lines = new EObjectContainmentEList<LineExchange>(LineExchange.class, this, ModelPackage.UNIT_PROCESS__LINES);
		}
		return lines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRole() {
		return role;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRole(String newRole) {
		String oldRole = role;
		role = newRole;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__ROLE, oldRole, role));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProcessGroup getGroup() {
		return group;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGroup(ProcessGroup newGroup) {
		ProcessGroup oldGroup = group;
		group = newGroup;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNIT_PROCESS__GROUP, oldGroup, group));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Reading> getReadings() {
		if (readings == null) {
			readings = new EObjectContainmentEList<Reading>(Reading.class, this, ModelPackage.UNIT_PROCESS__READINGS);
		}
		return readings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PluginValue> getPluginValues() {
		if (pluginValues == null) {
			pluginValues = new EObjectContainmentEList<PluginValue>(PluginValue.class, this, ModelPackage.UNIT_PROCESS__PLUGIN_VALUES);
		}
		return pluginValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.UNIT_PROCESS__OUTPUTS:
				return ((InternalEList<?>)getOutputs()).basicRemove(otherEnd, msgs);
			case ModelPackage.UNIT_PROCESS__LINES:
				return ((InternalEList<?>)getLines()).basicRemove(otherEnd, msgs);
			case ModelPackage.UNIT_PROCESS__READINGS:
				return ((InternalEList<?>)getReadings()).basicRemove(otherEnd, msgs);
			case ModelPackage.UNIT_PROCESS__PLUGIN_VALUES:
				return ((InternalEList<?>)getPluginValues()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.UNIT_PROCESS__NAME:
				return getName();
			case ModelPackage.UNIT_PROCESS__STAGE:
				return getStage();
			case ModelPackage.UNIT_PROCESS__ALLOCATION:
				return getAllocation();
			case ModelPackage.UNIT_PROCESS__CUT_OFF:
				return isCutOff();
			case ModelPackage.UNIT_PROCESS__CUT_OFF_REASON:
				return getCutOffReason();
			case ModelPackage.UNIT_PROCESS__OFF:
				return isOff();
			case ModelPackage.UNIT_PROCESS__OUTPUTS:
				return getOutputs();
			case ModelPackage.UNIT_PROCESS__LINES:
				return getLines();
			case ModelPackage.UNIT_PROCESS__ROLE:
				return getRole();
			case ModelPackage.UNIT_PROCESS__GROUP:
				return getGroup();
			case ModelPackage.UNIT_PROCESS__READINGS:
				return getReadings();
			case ModelPackage.UNIT_PROCESS__PLUGIN_VALUES:
				return getPluginValues();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.UNIT_PROCESS__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__STAGE:
				setStage((Stage)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__ALLOCATION:
				setAllocation((String)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__CUT_OFF:
				setCutOff((Boolean)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__CUT_OFF_REASON:
				setCutOffReason((String)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__OFF:
				setOff((Boolean)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__OUTPUTS:
				getOutputs().clear();
				getOutputs().addAll((Collection<? extends OutputExchange>)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__LINES:
				getLines().clear();
				getLines().addAll((Collection<? extends LineExchange>)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__ROLE:
				setRole((String)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__GROUP:
				setGroup((ProcessGroup)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__READINGS:
				getReadings().clear();
				getReadings().addAll((Collection<? extends Reading>)newValue);
				return;
			case ModelPackage.UNIT_PROCESS__PLUGIN_VALUES:
				getPluginValues().clear();
				getPluginValues().addAll((Collection<? extends PluginValue>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.UNIT_PROCESS__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__STAGE:
				setStage(STAGE_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__ALLOCATION:
				setAllocation(ALLOCATION_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__CUT_OFF:
				setCutOff(CUT_OFF_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__CUT_OFF_REASON:
				setCutOffReason(CUT_OFF_REASON_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__OFF:
				setOff(OFF_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__OUTPUTS:
				getOutputs().clear();
				return;
			case ModelPackage.UNIT_PROCESS__LINES:
				getLines().clear();
				return;
			case ModelPackage.UNIT_PROCESS__ROLE:
				setRole(ROLE_EDEFAULT);
				return;
			case ModelPackage.UNIT_PROCESS__GROUP:
				setGroup((ProcessGroup)null);
				return;
			case ModelPackage.UNIT_PROCESS__READINGS:
				getReadings().clear();
				return;
			case ModelPackage.UNIT_PROCESS__PLUGIN_VALUES:
				getPluginValues().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.UNIT_PROCESS__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.UNIT_PROCESS__STAGE:
				return stage != STAGE_EDEFAULT;
			case ModelPackage.UNIT_PROCESS__ALLOCATION:
				return ALLOCATION_EDEFAULT == null ? allocation != null : !ALLOCATION_EDEFAULT.equals(allocation);
			case ModelPackage.UNIT_PROCESS__CUT_OFF:
				return cutOff != CUT_OFF_EDEFAULT;
			case ModelPackage.UNIT_PROCESS__CUT_OFF_REASON:
				return CUT_OFF_REASON_EDEFAULT == null ? cutOffReason != null : !CUT_OFF_REASON_EDEFAULT.equals(cutOffReason);
			case ModelPackage.UNIT_PROCESS__OFF:
				return off != OFF_EDEFAULT;
			case ModelPackage.UNIT_PROCESS__OUTPUTS:
				return outputs != null && !outputs.isEmpty();
			case ModelPackage.UNIT_PROCESS__LINES:
				return lines != null && !lines.isEmpty();
			case ModelPackage.UNIT_PROCESS__ROLE:
				return ROLE_EDEFAULT == null ? role != null : !ROLE_EDEFAULT.equals(role);
			case ModelPackage.UNIT_PROCESS__GROUP:
				return group != null;
			case ModelPackage.UNIT_PROCESS__READINGS:
				return readings != null && !readings.isEmpty();
			case ModelPackage.UNIT_PROCESS__PLUGIN_VALUES:
				return pluginValues != null && !pluginValues.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", stage: ");
		result.append(stage);
		result.append(", allocation: ");
		result.append(allocation);
		result.append(", cutOff: ");
		result.append(cutOff);
		result.append(", cutOffReason: ");
		result.append(cutOffReason);
		result.append(", off: ");
		result.append(off);
		result.append(", role: ");
		result.append(role);
		result.append(')');
		return result.toString();
	}

} //UnitProcessImpl

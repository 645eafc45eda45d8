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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heartwood.model.Diagram;
import org.heartwood.model.DiagramLink;
import org.heartwood.model.DiagramNode;
import org.heartwood.model.DiagramNote;
import org.heartwood.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Diagram</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getLinks <em>Links</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getUtilities <em>Utilities</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getWidth <em>Width</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getBurden <em>Burden</em>}</li>
 *   <li>{@link org.heartwood.model.impl.DiagramImpl#getRoutes <em>Routes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DiagramImpl extends MinimalEObjectImpl.Container implements Diagram {
	/**
	 * The cached value of the '{@link #getNodes() <em>Nodes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNodes()
	 * @generated
	 * @ordered
	 */
	protected EList<DiagramNode> nodes;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected EList<DiagramNote> notes;

	/**
	 * The cached value of the '{@link #getLinks() <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinks()
	 * @generated
	 * @ordered
	 */
	protected EList<DiagramLink> links;

	/**
	 * The default value of the '{@link #getUtilities() <em>Utilities</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUtilities()
	 * @generated
	 * @ordered
	 */
	protected static final String UTILITIES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUtilities() <em>Utilities</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUtilities()
	 * @generated
	 * @ordered
	 */
	protected String utilities = UTILITIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final String WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected String width = WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getBurden() <em>Burden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBurden()
	 * @generated
	 * @ordered
	 */
	protected static final String BURDEN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBurden() <em>Burden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBurden()
	 * @generated
	 * @ordered
	 */
	protected String burden = BURDEN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRoutes() <em>Routes</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoutes()
	 * @generated
	 * @ordered
	 */
	protected EList<String> routes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DiagramImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.DIAGRAM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DiagramNode> getNodes() {
		if (nodes == null) {
			nodes = new EObjectContainmentEList<DiagramNode>(DiagramNode.class, this, ModelPackage.DIAGRAM__NODES);
		}
		return nodes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DiagramNote> getNotes() {
		if (notes == null) {
			notes = new EObjectContainmentEList<DiagramNote>(DiagramNote.class, this, ModelPackage.DIAGRAM__NOTES);
		}
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DiagramLink> getLinks() {
		if (links == null) {
			links = new EObjectContainmentEList<DiagramLink>(DiagramLink.class, this, ModelPackage.DIAGRAM__LINKS);
		}
		return links;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUtilities() {
		return utilities;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUtilities(String newUtilities) {
		String oldUtilities = utilities;
		utilities = newUtilities;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIAGRAM__UTILITIES, oldUtilities, utilities));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWidth() {
		return width;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidth(String newWidth) {
		String oldWidth = width;
		width = newWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIAGRAM__WIDTH, oldWidth, width));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBurden() {
		return burden;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBurden(String newBurden) {
		String oldBurden = burden;
		burden = newBurden;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIAGRAM__BURDEN, oldBurden, burden));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getRoutes() {
		if (routes == null) {
			routes = new EDataTypeUniqueEList<String>(String.class, this, ModelPackage.DIAGRAM__ROUTES);
		}
		return routes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.DIAGRAM__NODES:
				return ((InternalEList<?>)getNodes()).basicRemove(otherEnd, msgs);
			case ModelPackage.DIAGRAM__NOTES:
				return ((InternalEList<?>)getNotes()).basicRemove(otherEnd, msgs);
			case ModelPackage.DIAGRAM__LINKS:
				return ((InternalEList<?>)getLinks()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.DIAGRAM__NODES:
				return getNodes();
			case ModelPackage.DIAGRAM__NOTES:
				return getNotes();
			case ModelPackage.DIAGRAM__LINKS:
				return getLinks();
			case ModelPackage.DIAGRAM__UTILITIES:
				return getUtilities();
			case ModelPackage.DIAGRAM__WIDTH:
				return getWidth();
			case ModelPackage.DIAGRAM__BURDEN:
				return getBurden();
			case ModelPackage.DIAGRAM__ROUTES:
				return getRoutes();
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
			case ModelPackage.DIAGRAM__NODES:
				getNodes().clear();
				getNodes().addAll((Collection<? extends DiagramNode>)newValue);
				return;
			case ModelPackage.DIAGRAM__NOTES:
				getNotes().clear();
				getNotes().addAll((Collection<? extends DiagramNote>)newValue);
				return;
			case ModelPackage.DIAGRAM__LINKS:
				getLinks().clear();
				getLinks().addAll((Collection<? extends DiagramLink>)newValue);
				return;
			case ModelPackage.DIAGRAM__UTILITIES:
				setUtilities((String)newValue);
				return;
			case ModelPackage.DIAGRAM__WIDTH:
				setWidth((String)newValue);
				return;
			case ModelPackage.DIAGRAM__BURDEN:
				setBurden((String)newValue);
				return;
			case ModelPackage.DIAGRAM__ROUTES:
				getRoutes().clear();
				getRoutes().addAll((Collection<? extends String>)newValue);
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
			case ModelPackage.DIAGRAM__NODES:
				getNodes().clear();
				return;
			case ModelPackage.DIAGRAM__NOTES:
				getNotes().clear();
				return;
			case ModelPackage.DIAGRAM__LINKS:
				getLinks().clear();
				return;
			case ModelPackage.DIAGRAM__UTILITIES:
				setUtilities(UTILITIES_EDEFAULT);
				return;
			case ModelPackage.DIAGRAM__WIDTH:
				setWidth(WIDTH_EDEFAULT);
				return;
			case ModelPackage.DIAGRAM__BURDEN:
				setBurden(BURDEN_EDEFAULT);
				return;
			case ModelPackage.DIAGRAM__ROUTES:
				getRoutes().clear();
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
			case ModelPackage.DIAGRAM__NODES:
				return nodes != null && !nodes.isEmpty();
			case ModelPackage.DIAGRAM__NOTES:
				return notes != null && !notes.isEmpty();
			case ModelPackage.DIAGRAM__LINKS:
				return links != null && !links.isEmpty();
			case ModelPackage.DIAGRAM__UTILITIES:
				return UTILITIES_EDEFAULT == null ? utilities != null : !UTILITIES_EDEFAULT.equals(utilities);
			case ModelPackage.DIAGRAM__WIDTH:
				return WIDTH_EDEFAULT == null ? width != null : !WIDTH_EDEFAULT.equals(width);
			case ModelPackage.DIAGRAM__BURDEN:
				return BURDEN_EDEFAULT == null ? burden != null : !BURDEN_EDEFAULT.equals(burden);
			case ModelPackage.DIAGRAM__ROUTES:
				return routes != null && !routes.isEmpty();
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
		result.append(" (utilities: ");
		result.append(utilities);
		result.append(", width: ");
		result.append(width);
		result.append(", burden: ");
		result.append(burden);
		result.append(", routes: ");
		result.append(routes);
		result.append(')');
		return result.toString();
	}

} //DiagramImpl

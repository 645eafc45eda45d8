/**
 */
package org.heartwood.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heartwood.model.ModelPackage;
import org.heartwood.model.OutputExchange;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Output Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class OutputExchangeImpl extends ExchangeImpl implements OutputExchange {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OutputExchangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.OUTPUT_EXCHANGE;
	}

} //OutputExchangeImpl

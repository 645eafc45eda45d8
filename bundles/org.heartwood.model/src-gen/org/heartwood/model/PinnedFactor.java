/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pinned Factor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A copy of a library entry, so that the result does not depend on the library.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.PinnedFactor#getLibrary <em>Library</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getLibraryVersion <em>Library Version</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getEntry <em>Entry</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getCategory <em>Category</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getNameZh <em>Name Zh</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getNameEn <em>Name En</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getValue <em>Value</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getCarbonContent <em>Carbon Content</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getOxidation <em>Oxidation</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getYear <em>Year</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getRegion <em>Region</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getTable <em>Table</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getSourceZh <em>Source Zh</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getSourceEn <em>Source En</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getPrinted <em>Printed</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getCautionZh <em>Caution Zh</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getCautionEn <em>Caution En</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getErrata <em>Errata</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getGases <em>Gases</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getRequests <em>Requests</em>}</li>
 *   <li>{@link org.heartwood.model.PinnedFactor#getSourceStudy <em>Source Study</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getPinnedFactor()
 * @model
 * @generated
 */
public interface PinnedFactor extends EObject {
	/**
	 * Returns the value of the '<em><b>Library</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Library</em>' attribute.
	 * @see #setLibrary(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Library()
	 * @model
	 * @generated
	 */
	String getLibrary();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getLibrary <em>Library</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Library</em>' attribute.
	 * @see #getLibrary()
	 * @generated
	 */
	void setLibrary(String value);

	/**
	 * Returns the value of the '<em><b>Library Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Library Version</em>' attribute.
	 * @see #setLibraryVersion(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_LibraryVersion()
	 * @model
	 * @generated
	 */
	String getLibraryVersion();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getLibraryVersion <em>Library Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Library Version</em>' attribute.
	 * @see #getLibraryVersion()
	 * @generated
	 */
	void setLibraryVersion(String value);

	/**
	 * Returns the value of the '<em><b>Entry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Entry</em>' attribute.
	 * @see #setEntry(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Entry()
	 * @model
	 * @generated
	 */
	String getEntry();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getEntry <em>Entry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Entry</em>' attribute.
	 * @see #getEntry()
	 * @generated
	 */
	void setEntry(String value);

	/**
	 * Returns the value of the '<em><b>Category</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Category</em>' attribute.
	 * @see #setCategory(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Category()
	 * @model
	 * @generated
	 */
	String getCategory();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getCategory <em>Category</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Category</em>' attribute.
	 * @see #getCategory()
	 * @generated
	 */
	void setCategory(String value);

	/**
	 * Returns the value of the '<em><b>Name Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name Zh</em>' attribute.
	 * @see #setNameZh(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_NameZh()
	 * @model
	 * @generated
	 */
	String getNameZh();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getNameZh <em>Name Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name Zh</em>' attribute.
	 * @see #getNameZh()
	 * @generated
	 */
	void setNameZh(String value);

	/**
	 * Returns the value of the '<em><b>Name En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name En</em>' attribute.
	 * @see #setNameEn(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_NameEn()
	 * @model
	 * @generated
	 */
	String getNameEn();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getNameEn <em>Name En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name En</em>' attribute.
	 * @see #getNameEn()
	 * @generated
	 */
	void setNameEn(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(double)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Value()
	 * @model
	 * @generated
	 */
	double getValue();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(double value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Carbon Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Carbon Content</em>' attribute.
	 * @see #setCarbonContent(Double)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_CarbonContent()
	 * @model
	 * @generated
	 */
	Double getCarbonContent();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getCarbonContent <em>Carbon Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Carbon Content</em>' attribute.
	 * @see #getCarbonContent()
	 * @generated
	 */
	void setCarbonContent(Double value);

	/**
	 * Returns the value of the '<em><b>Oxidation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Oxidation</em>' attribute.
	 * @see #setOxidation(Double)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Oxidation()
	 * @model
	 * @generated
	 */
	Double getOxidation();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getOxidation <em>Oxidation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Oxidation</em>' attribute.
	 * @see #getOxidation()
	 * @generated
	 */
	void setOxidation(Double value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Kind()
	 * @model
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Year</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Year</em>' attribute.
	 * @see #setYear(int)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Year()
	 * @model
	 * @generated
	 */
	int getYear();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getYear <em>Year</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Year</em>' attribute.
	 * @see #getYear()
	 * @generated
	 */
	void setYear(int value);

	/**
	 * Returns the value of the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Region</em>' attribute.
	 * @see #setRegion(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Region()
	 * @model
	 * @generated
	 */
	String getRegion();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getRegion <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Region</em>' attribute.
	 * @see #getRegion()
	 * @generated
	 */
	void setRegion(String value);

	/**
	 * Returns the value of the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' attribute.
	 * @see #setTable(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Table()
	 * @model
	 * @generated
	 */
	String getTable();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getTable <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' attribute.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(String value);

	/**
	 * Returns the value of the '<em><b>Source Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source Zh</em>' attribute.
	 * @see #setSourceZh(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_SourceZh()
	 * @model
	 * @generated
	 */
	String getSourceZh();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getSourceZh <em>Source Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Zh</em>' attribute.
	 * @see #getSourceZh()
	 * @generated
	 */
	void setSourceZh(String value);

	/**
	 * Returns the value of the '<em><b>Source En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source En</em>' attribute.
	 * @see #setSourceEn(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_SourceEn()
	 * @model
	 * @generated
	 */
	String getSourceEn();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getSourceEn <em>Source En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source En</em>' attribute.
	 * @see #getSourceEn()
	 * @generated
	 */
	void setSourceEn(String value);

	/**
	 * Returns the value of the '<em><b>Printed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Printed</em>' attribute.
	 * @see #setPrinted(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Printed()
	 * @model
	 * @generated
	 */
	String getPrinted();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getPrinted <em>Printed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Printed</em>' attribute.
	 * @see #getPrinted()
	 * @generated
	 */
	void setPrinted(String value);

	/**
	 * Returns the value of the '<em><b>Caution Zh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Caution Zh</em>' attribute.
	 * @see #setCautionZh(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_CautionZh()
	 * @model
	 * @generated
	 */
	String getCautionZh();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getCautionZh <em>Caution Zh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Caution Zh</em>' attribute.
	 * @see #getCautionZh()
	 * @generated
	 */
	void setCautionZh(String value);

	/**
	 * Returns the value of the '<em><b>Caution En</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Caution En</em>' attribute.
	 * @see #setCautionEn(String)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_CautionEn()
	 * @model
	 * @generated
	 */
	String getCautionEn();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getCautionEn <em>Caution En</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Caution En</em>' attribute.
	 * @see #getCautionEn()
	 * @generated
	 */
	void setCautionEn(String value);

	/**
	 * Returns the value of the '<em><b>Errata</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Errata</em>' attribute list.
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Errata()
	 * @model
	 * @generated
	 */
	EList<String> getErrata();

	/**
	 * Returns the value of the '<em><b>Gases</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.GasShare}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gases</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Gases()
	 * @model containment="true"
	 * @generated
	 */
	EList<GasShare> getGases();

	/**
	 * Returns the value of the '<em><b>Requests</b></em>' containment reference list.
	 * The list contents are of type {@link org.heartwood.model.FactorRequest}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Requests</em>' containment reference list.
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_Requests()
	 * @model containment="true"
	 * @generated
	 */
	EList<FactorRequest> getRequests();

	/**
	 * Returns the value of the '<em><b>Source Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source Study</em>' containment reference.
	 * @see #setSourceStudy(PinnedStudy)
	 * @see org.heartwood.model.ModelPackage#getPinnedFactor_SourceStudy()
	 * @model containment="true"
	 * @generated
	 */
	PinnedStudy getSourceStudy();

	/**
	 * Sets the value of the '{@link org.heartwood.model.PinnedFactor#getSourceStudy <em>Source Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Study</em>' containment reference.
	 * @see #getSourceStudy()
	 * @generated
	 */
	void setSourceStudy(PinnedStudy value);

} // PinnedFactor

/*
 * Heartwood.exe (built with WINDOW) and heartwood-cli.exe. Each loads the Java beside it into its own process, so that the
 * manifest's UTF-8 code page holds for Java too, and a Chinese path works on a Windows of any language.
 */
#include <windows.h>

#include <jni.h>
#include <restartmanager.h>
#include <shlwapi.h>
#include <stdio.h>

enum { BAD_INPUT = 2, PATH_SIZE = 4096, LINE_SIZE = 4096, MOST_OPTIONS = 256, MOST_HOLDERS = 16 };

/* The C library expands * and ? in arguments, as a Unix shell would. */
int _dowildcard = 1;

static wchar_t product[PATH_SIZE];
static JavaVMOption options[MOST_OPTIONS];
static int option_count;

static wchar_t *joined(const wchar_t *first, const wchar_t *second) {
    wchar_t *text = calloc(wcslen(first) + wcslen(second) + 1, sizeof *text);
    return wcscat(wcscpy(text, first), second);
}

static char *encoded(UINT page, const wchar_t *text) {
    int size = WideCharToMultiByte(page, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc(size);
    WideCharToMultiByte(page, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

static void say(DWORD stream, const wchar_t *line) {
    const char *bytes = encoded(CP_UTF8, joined(line, L"\r\n"));
    DWORD written;
    WriteFile(GetStdHandle(stream), bytes, strlen(bytes), &written, NULL);
}

#ifdef WINDOW

static HANDLE errors;

/* There is no console, so what Java says is kept in case the start fails. */
static void begin(void) {
    wchar_t folder[MAX_PATH], file[MAX_PATH];
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN && GetTempPathW(MAX_PATH, folder)
        && GetTempFileNameW(folder, L"hw", 0, file)) {
        errors = CreateFileW(file, GENERIC_READ | GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, NULL);
        SetStdHandle(STD_ERROR_HANDLE, errors);
    }
}

static void JNICALL end(jint status) {
    static char bytes[LINE_SIZE];
    static wchar_t text[LINE_SIZE];
    DWORD size;
    if (status != 0 && errors && SetFilePointer(errors, 0, NULL, FILE_BEGIN) == 0
        && ReadFile(errors, bytes, LINE_SIZE - 1, &size, NULL) && size > 0) {
        MultiByteToWideChar(CP_UTF8, 0, bytes, -1, text, LINE_SIZE);
        MessageBoxW(NULL, text, L"Heartwood", MB_ICONERROR);
    }
}

/* Gives a double-clicked file to the window that is open already, as SWT's OpenDocument event. */
static BOOL handed_over(int count, wchar_t **arguments) {
    HWND window = FindWindowW(NULL, L"SWT_Window_Heartwood");
    if (!window || count != 1 || !PathFileExistsW(arguments[0])) {
        return FALSE;
    }
    HANDLE shared = CreateFileMappingW(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, 0, PATH_SIZE * sizeof(wchar_t), NULL);
    wchar_t *path = MapViewOfFile(shared, FILE_MAP_WRITE, 0, 0, 0);
    AllowSetForegroundWindow(ASFW_ANY);
    return path && GetFullPathNameW(arguments[0], PATH_SIZE, path, NULL)
           && SendMessageTimeoutW(window, RegisterWindowMessageW(L"SWT_OPENDOC"), GetCurrentProcessId(), (LPARAM)shared,
                                  SMTO_ABORTIFHUNG, 30000, NULL);
}

#else

static UINT console_page;

/* Results are in UTF-8. The console gets its own code page back afterwards. */
static void begin(void) {
    console_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
}

static void JNICALL end(jint status) {
    (void)status;
    SetConsoleOutputCP(console_page);
}

/* Prints the name of each program that has the file open, for the message of a save that failed. */
static void print_holders(const wchar_t *file) {
    static RM_PROCESS_INFO holders[MOST_HOLDERS];
    wchar_t key[CCH_RM_SESSION_KEY + 1] = L"";
    DWORD session, reasons;
    UINT needed, count = MOST_HOLDERS;
    if (RmStartSession(&session, 0, key) != ERROR_SUCCESS) {
        return;
    }
    if (RmRegisterResources(session, 1, &file, 0, NULL, 0, NULL) == ERROR_SUCCESS
        && RmGetList(session, &needed, &count, holders, &reasons) == ERROR_SUCCESS) {
        for (UINT i = 0; i < count && holders[i].strAppName[0]; i++) {
            say(STD_OUTPUT_HANDLE, holders[i].strAppName);
        }
    }
    RmEndSession(session);
}

/* Does what needs no Java in this process. */
static BOOL handed_over(int count, wchar_t **arguments) {
    if (count == 2 && wcscmp(arguments[0], L"--holders-of") == 0) {
        print_holders(arguments[1]);
        return TRUE;
    }
    return count == 0 && (INT_PTR)ShellExecuteW(NULL, NULL, joined(product, L"\\Heartwood.exe"), NULL, NULL, SW_SHOW) > 32;
}

#endif

/* In both languages, since no message bundle is loaded yet. */
static int fail(void) {
    say(STD_ERROR_HANDLE, product);
    say(STD_ERROR_HANDLE, L"Heartwood cannot start its Java. Remove HEARTWOOD_JAVA_OPTIONS if it is set; otherwise install or unpack Heartwood again.");
    say(STD_ERROR_HANDLE, L"Heartwood 无法启动自带的 Java。如果设置了 HEARTWOOD_JAVA_OPTIONS，请将其删除；否则请重新安装或解压 Heartwood。");
    end(BAD_INPUT);
    return BAD_INPUT;
}

static void add_option(char *option) {
    if (option_count < MOST_OPTIONS) {
        options[option_count++].optionString = option;
    }
}

/* Java reads its options in the process's code page, which is UTF-8 from Windows 10 of May 2019. */
static void add_wide_option(const wchar_t *start, const wchar_t *rest) {
    add_option(encoded(CP_ACP, joined(start, rest)));
}

static void add_listed_options(const char *command) {
    FILE *list = _wfopen(joined(product, L"\\java-options.txt"), L"r");
    char line[LINE_SIZE];
    BOOL named = FALSE;
    while (list && fgets(line, LINE_SIZE, list)) {
        char *colon = strchr(line, ':');
        if (line[0] == '#' || !colon) {
            continue;
        }
        *colon = '\0';
        BOOL applies = FALSE;
        for (char *word = strtok(line, " "); word; word = strtok(NULL, " ")) {
            named |= strcmp(word, command) == 0;
            applies |= strcmp(word, "*") == 0 || strcmp(word, command) == 0 || (strcmp(word, "else") == 0 && !named);
        }
        for (char *word = strtok(colon + 1, " \n"); applies && word; word = strtok(NULL, " \n")) {
            add_option(strdup(word));
        }
    }
    if (list) {
        fclose(list);
    }
}

/* The folder in the user's cache for this product's classes, named by the product's path and the time of its build. */
static wchar_t *cached_classes(void) {
    const wchar_t *home = _wgetenv(L"HEARTWOOD_HOME"), *data = _wgetenv(L"APPDATA");
    WIN32_FILE_ATTRIBUTE_DATA jar = {0};
    DWORD path;
    wchar_t name[64];
    GetFileAttributesExW(joined(product, L"\\heartwood.jar"), GetFileExInfoStandard, &jar);
    HashData((BYTE *)product, wcslen(product) * sizeof *product, (BYTE *)&path, sizeof path);
    wsprintfW(name, L"\\cache\\classes-%08lx%08lx", path, jar.ftLastWriteTime.dwLowDateTime);
    return joined(home && *home ? home : joined(data ? data : L"", L"\\Heartwood"), name);
}

/* See ClassArchive.java. Java passes over an archive that does not fit it. */
static void add_class_archive(void) {
    const wchar_t *archive = joined(product, L"\\classes.jsa");
    if (!PathFileExistsW(archive)) {
        const wchar_t *folder = cached_classes();
        add_wide_option(L"-Dheartwood.classes=", folder);
        archive = joined(folder, L"\\classes.jsa");
    }
    if (PathFileExistsW(archive)) {
        add_wide_option(L"-XX:SharedArchiveFile=", archive);
        add_option("-Xlog:cds*=off");
    }
}

static void add_user_options(void) {
    const wchar_t *variable = _wgetenv(L"HEARTWOOD_JAVA_OPTIONS");
    int count = 0;
    wchar_t **words = variable ? CommandLineToArgvW(joined(L"java ", variable), &count) : NULL;
    for (int i = 1; i < count; i++) {
        add_wide_option(L"", words[i]);
    }
}

/* The launcher's main method ends the process itself, so this returns only if Java could not start or that method threw. */
static int run_java(int count, wchar_t **arguments) {
    typedef jint(JNICALL * Create)(JavaVM **, void **, void *);
    JavaVMInitArgs start = {JNI_VERSION_10, option_count, options, JNI_FALSE};
    JavaVM *java;
    JNIEnv *env;
    SetDllDirectoryW(joined(product, L"\\runtime\\bin"));
    HMODULE library = LoadLibraryW(joined(product, L"\\runtime\\bin\\server\\jvm.dll"));
    Create create = library ? (Create)(void *)GetProcAddress(library, "JNI_CreateJavaVM") : NULL;
    if (!create || create(&java, (void **)&env, &start) != JNI_OK) {
        return fail();
    }
    jclass main = (*env)->FindClass(env, "org/heartwood/launcher/Main");
    if (main) {
        jobjectArray texts = (*env)->NewObjectArray(env, count, (*env)->FindClass(env, "java/lang/String"), NULL);
        for (int i = 0; i < count; i++) {
            (*env)->SetObjectArrayElement(env, texts, i, (*env)->NewString(env, arguments[i], wcslen(arguments[i])));
        }
        (*env)->CallStaticVoidMethod(env, main, (*env)->GetStaticMethodID(env, main, "main", "([Ljava/lang/String;)V"), texts);
    }
    (*env)->ExceptionDescribe(env);
    return fail();
}

int wmain(int count, wchar_t **arguments) {
    count--, arguments++;
    GetModuleFileNameW(NULL, product, PATH_SIZE);
    PathRemoveFileSpecW(product);
    if (handed_over(count, arguments)) {
        return 0;
    }
    begin();
    const char *command = count > 0 ? encoded(CP_UTF8, arguments[0]) : "";
    options[option_count++] = (JavaVMOption){"exit", (void *)end};
    add_wide_option(L"-Djava.class.path=", joined(product, L"\\heartwood.jar"));
    add_wide_option(L"-Dheartwood.launcher=", joined(product, L"\\heartwood-cli.exe"));
    add_listed_options(strncmp(command, "--", 2) == 0 ? "--" : command);
    /* --archive-classes starts this program again with -J options, and Windows could not replace an archive that is in use. */
    if (strcmp(command, "--archive-classes") == 0) {
        /* With a folder after it, this runs in the background. */
        SetPriorityClass(GetCurrentProcess(), count > 1 ? BELOW_NORMAL_PRIORITY_CLASS : NORMAL_PRIORITY_CLASS);
    } else if (strncmp(command, "-J", 2) != 0) {
        add_class_archive();
    }
    add_user_options();
    for (; count > 0 && wcsncmp(arguments[0], L"-J", 2) == 0; count--, arguments++) {
        add_wide_option(L"", arguments[0] + 2);
    }
    return run_java(count, arguments);
}

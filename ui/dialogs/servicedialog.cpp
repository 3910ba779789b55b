#include "ui/dialogs/servicedialog.h"

#include "site/servicesite.h"
#include "site/sitesettings.h"
#include "support/background.h"
#include "support/enumkeys.h"
#include "support/language.h"
#include "support/paths.h"
#include "support/systemservice.h"
#include "support/tr.h"
#include "ui/dialogs/prompts.h"
#include "ui/shell/mainwindow.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QLocalServer>
#include <QLocalSocket>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUuid>
#include <QVBoxLayout>

namespace {

#ifdef Q_OS_WIN
constexpr bool asksWindowsForRights = true;
#else
constexpr bool asksWindowsForRights = false;
#endif

QString consoleProgram()
{
    const QString beside =
        QStandardPaths::findExecutable("gensetctl", {QCoreApplication::applicationDirPath()});
    return beside.isEmpty() ? QStandardPaths::findExecutable("gensetctl") : beside;
}

QStringList setUpArguments(const QString &site)
{
    QStringList words{"service", "--site", QDir::toNativeSeparators(site), "--lang",
                      enumKeys(Language{}).at(int(currentLanguage()))};
    // There the administrator may be another user, and nothing says who asked.
    if (asksWindowsForRights) {
        words << "--user"
              << qEnvironmentVariable("USERDOMAIN") + '\\' + qEnvironmentVariable("USERNAME");
    }
    return words;
}

QString setUpCommand(const QString &site)
{
    const QString program = consoleProgram();
    QStringList words = setUpArguments(site);
    words.prepend(program.isEmpty() ? "gensetctl" : QDir::toNativeSeparators(program));
    static const QRegularExpression plain(R"(^[\w./:-]+$)");
    for (QString &word : words) {
        if (!plain.match(word).hasMatch())
            word =
                asksWindowsForRights ? '"' + word + '"' : '\'' + word.replace('\'', "'\\''") + '\'';
    }
    return (asksWindowsForRights ? "" : "sudo ") + words.join(' ');
}

// Not a FormDialog, since those end with the document.
class ServiceDialog : public QDialog
{
public:
    ServiceDialog(MainWindow &window, const SiteSettings &site);
    ~ServiceDialog() override;

    void reject() override;

private:
    void say(const QString &text);
    void begin();
    void hear();
    void end(bool isDone, const QString &otherwise);

    MainWindow &m_window;
    QString m_path;
    QLabel *m_message = createLabel({}, "message");
    QWidget *m_byHand = new QWidget;
    QDialogButtonBox *m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *m_proceed;
    QProcess m_process;
    QLocalServer m_server;
    std::unique_ptr<QLocalSocket> m_console;
    QByteArray m_heard;
    bool m_isSiteClosed = false;
};

ServiceDialog::ServiceDialog(MainWindow &window, const SiteSettings &site)
    : QDialog(&window)
    , m_window(window)
    , m_path(site.path)
    , m_proceed(m_buttons->addButton(Tr::tr("Set up the service"), QDialogButtonBox::ActionRole))
{
    setObjectName("serviceDialog");
    setWindowTitle(Tr::tr("Keep monitoring when I log out"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(scaled(600));

    QStringList paragraphs{
        Tr::tr("A service will poll this site, keep its alarms and record its history whenever the "
               "computer is on. The horn sounds only while a window is open."),
        Tr::tr("The site moves to %1, with its tags, history and profiles. This takes an "
               "administrator's password. Nothing is monitored while the files are copied.")
            .arg(QDir::toNativeSeparators(ServiceSite::folder()))};
    if (isSameFile(m_path, ServiceSite::path()))
        paragraphs.last() = Tr::tr("This is already the service's site. Setting up turns it on.");
    QLabel *explanation = createLabel((paragraphs + ServiceSite::cautionsFor(site)).join("\n\n"));
    QLabel *instruction = createLabel(
        (asksWindowsForRights
             ? Tr::tr("To do it by hand, quit Genset Desk and run this in an administrator's "
                      "command prompt. Then open %1.")
             : Tr::tr("To do it by hand, quit Genset Desk and run this in a terminal. Then open "
                      "%1."))
            .arg(QDir::toNativeSeparators(ServiceSite::path())));
    for (QLabel *label : {explanation, instruction, m_message})
        label->setWordWrap(true);
    auto *command = new QPlainTextEdit(setUpCommand(m_path));
    command->setObjectName("command");
    command->setAccessibleName(instruction->text());
    command->setReadOnly(true);
    command->setFixedHeight(scaled(80));
    auto *copy = new QPushButton(Tr::tr("Copy the command"));
    copy->setObjectName("copy");
    connect(copy, &QPushButton::clicked, this,
            [command] { QApplication::clipboard()->setText(command->toPlainText()); });

    auto *byHand = new QVBoxLayout(m_byHand);
    byHand->setContentsMargins({});
    byHand->addWidget(instruction);
    byHand->addWidget(command);
    byHand->addWidget(copy, 0, Qt::AlignLeft);
    auto *layout = new QVBoxLayout(this);
    for (QWidget *part :
         std::initializer_list<QWidget *>{explanation, m_message, m_byHand, m_buttons})
        layout->addWidget(part);

    const bool canAsk =
        !consoleProgram().isEmpty()
        && (asksWindowsForRights || !QStandardPaths::findExecutable("pkexec").isEmpty());
    m_byHand->setHidden(canAsk);
    m_proceed->setObjectName("proceed");
    m_proceed->setVisible(canAsk);
    m_buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    connect(m_proceed, &QPushButton::clicked, this, &ServiceDialog::begin);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &ServiceDialog::reject);
    connect(&m_server, &QLocalServer::newConnection, this, [this] {
        m_console.reset(m_server.nextPendingConnection());
        m_console->setParent(nullptr);
        m_server.close();
        connect(m_console.get(), &QLocalSocket::readyRead, this, &ServiceDialog::hear);
    });
    connect(&m_process, &QProcess::finished, this, [this](int status, QProcess::ExitStatus how) {
        end(how == QProcess::NormalExit && status == 0,
            QString::fromLocal8Bit(m_process.readAllStandardError()).trimmed());
    });
    connect(&m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            end(false, m_process.errorString());
    });
    ensurePolished();
    resize(minimumWidth(), height());
    say({});
}

// A console that has root's rights cannot be killed, and ends when it finds nobody to ask.
ServiceDialog::~ServiceDialog()
{
    m_process.disconnect(this);
    if (m_console)
        m_console->disconnect(this);
    m_console.reset();
    m_server.close();
    m_process.kill();
    m_process.waitForFinished();
}

void ServiceDialog::reject()
{
    if (m_isSiteClosed)
        return;
    m_server.close();
    if (m_console)
        m_console->abort();
    m_process.disconnect(this);
    QDialog::reject();
}

// A window does not grow by itself for text that wraps.
void ServiceDialog::say(const QString &text)
{
    m_message->setText(text);
    layout()->activate();
    resize(width(), layout()->totalHeightForWidth(width()));
}

void ServiceDialog::begin()
{
    m_proceed->setEnabled(false);
    m_byHand->hide();
    say(Tr::tr("Waiting for the password. The site is still monitored."));
    if (!m_server.listen("gensetdesk-setup-" + QUuid::createUuid().toString(QUuid::Id128))) {
        end(false, m_server.errorString());
        return;
    }
    const QStringList arguments = setUpArguments(m_path) << "--window" << m_server.fullServerName();
#ifdef Q_OS_WIN
    std::vector<std::wstring> words;
    for (const QString &word : arguments)
        words.push_back(word.toStdWString());
    runInBackground(
        this,
        [program = systemPath(consoleProgram()), words] {
            return System::runElevated(program, words) == 0;
        },
        [this](bool isDone) { end(isDone, {}); });
#else
    // Its own prompt would appear on a terminal that nobody is looking at.
    m_process.start("pkexec",
                    QStringList{"--disable-internal-agent", consoleProgram()} + arguments);
#endif
}

void ServiceDialog::hear()
{
    m_heard += m_console->readAll();
    if (m_isSiteClosed || m_heard != ServiceSite::readyLine)
        return;
    m_heard.clear();
    if (!m_window.document() || m_window.document()->settings().path != m_path) {
        m_console->disconnectFromServer();
        return;
    }
    m_isSiteClosed = true;
    m_buttons->setEnabled(false);
    say(Tr::tr("NOT MONITORING. The site is moving to the service…"));
    m_window.setDocument(nullptr);
    m_console->write(ServiceSite::closedLine);
}

void ServiceDialog::end(bool isDone, const QString &otherwise)
{
    // The news of its end can overtake its last words.
    if (!m_console && m_server.isListening())
        m_server.waitForNewConnection(0);
    if (m_console) {
        m_console->disconnect(this);
        while (m_console->waitForReadyRead(0)) {
        }
        m_heard += m_console->readAll();
    }
    m_console.reset();
    m_server.close();
    const QString said = QString::fromUtf8(std::exchange(m_heard, {}));

    if (std::exchange(m_isSiteClosed, false))
        m_window.openSite(isDone || !QFileInfo::exists(m_path) ? ServiceSite::path() : m_path);
    if (isDone) {
        accept();
        const QString text = Tr::tr("The service is monitoring %1, and starts with the computer.")
                                 .arg(QDir::toNativeSeparators(ServiceSite::path()));
        createMessageBox(&m_window, QMessageBox::NoIcon, (text + ' ' + said).trimmed(),
                         QMessageBox::Ok)
            ->open();
        return;
    }
    const QString reason = said.isEmpty() ? otherwise : said;
    m_byHand->show();
    say(Tr::tr("The service was not set up.") + ' '
        + (reason.isEmpty() ? Tr::tr("No administrator agreed to it.") : reason));
    m_buttons->setEnabled(true);
    m_proceed->setEnabled(true);
}

} // namespace

void askToKeepMonitoring(MainWindow &window)
{
    attempt(&window, [&] {
        const SiteSettings site =
            window.document() ? window.document()->settings() : SiteSettings();
        throwIfAny(ServiceSite::obstacle());
        throwIfAny(ServiceSite::objectionTo(site));
        (new ServiceDialog(window, site))->open();
    });
}

#pragma once

#include "desk/local/localdesk.h"
#include "desk/open/desks.h"
#include "ui/history/historyquery.h"
#include "ui/shell/mainwindow.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>

/// The real window, with settings of its own, and the ways that a user works it.
class WindowDriver
{
public:
    static constexpr int patience = 30000;

    WindowDriver()
    {
        // There is no loudspeaker here, and its alarm would turn up among those under test.
        Alerter::hornPatience = Millis::max();
        QStandardPaths::setTestModeEnabled(true);
        QCoreApplication::setOrganizationName("gensetdesk-test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

    void reset()
    {
        m_window.reset();
        setLanguage(Language::English);
        QSettings().clear();
        QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
            .removeRecursively();
    }

    void showWindow(bool viewOnly = false)
    {
        m_window.reset();
        m_window = std::make_unique<MainWindow>(viewOnly);
        m_window->resize(1366, 740);
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
    }

    /// The newest that shows, which for a dialog's field is the one on top, or else a hidden one.
    template<typename Type = QWidget>
    Type *find(const QString &name = {}) const
    {
        QList<Type *> found = m_window->findChildren<Type *>(name);
        std::ranges::stable_sort(
            found, {}, [](const QObject *object) { return object->property("visible").toBool(); });
        return found.isEmpty() ? nullptr : found.last();
    }

    void click(const QString &name) const
    {
        // As a person would, see the page first. Painting it later could hold the command up.
        if (name.startsWith("command."))
            settle();
        QTRY_VERIFY2_WITH_TIMEOUT(find(name) && find(name)->isVisible() && find(name)->isEnabled(),
                                  qPrintable(name), patience);
        QTest::mouseClick(find(name), Qt::LeftButton, {}, {8, find(name)->height() / 2});
    }

    void type(const QString &name, const QString &text) const
    {
        QTRY_VERIFY2(find<QLineEdit>(name), qPrintable(name));
        find<QLineEdit>(name)->setText(text);
    }

    /// A menu entry. It has run when this returns.
    void choose(const QString &name) const
    {
        find<QAction>(name)->trigger();
        QCoreApplication::processEvents();
    }

    void openTab(const QString &name) const
    {
        auto *tabs = m_window->centralWidget()->findChild<QTabWidget *>();
        const QRect tab = tabs->tabBar()->tabRect(tabs->indexOf(tabs->findChild<QWidget *>(name)));
        QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tab.center());
    }

    /// Until the layout is done and the history has answered.
    void settle() const
    {
        QCoreApplication::processEvents();
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::none_of(m_window->findChildren<HistoryQuery *>(), &HistoryQuery::isBusy),
            patience);
        QCoreApplication::processEvents();
    }

    /// A pixmap or a file, for a person to look at, if GENSETDESK_PICTURES names a folder.
    template<typename Picture>
    static void keepPicture(const Picture &picture, const QString &name)
    {
        const QString folder = qEnvironmentVariable("GENSETDESK_PICTURES");
        if (folder.isEmpty())
            return;
        QDir().mkpath(folder);
        QFile::remove(folder + '/' + name);
        if constexpr (std::is_same_v<Picture, QPixmap>)
            QVERIFY(picture.save(folder + '/' + name));
        else
            QVERIFY(QFile::copy(picture, folder + '/' + name));
    }

    /// Answers the file dialog, if one is open.
    QString saveAs(const QString &name) const
    {
        if (auto *dialog = find<QFileDialog>(); dialog && dialog->isVisible()) {
            QFile::remove(m_folder.filePath(name));
            dialog->findChild<QLineEdit *>("fileNameEdit")->setText(m_folder.filePath(name));
            static_cast<QDialog *>(dialog)->accept();
        }
        return m_folder.filePath(name);
    }

    /// Without spaces. The font has one glyph for a character and its radical, and a PDF names
    /// either.
    static QString textOfPdf(const QString &path)
    {
        QProcess reader;
        reader.start("pdftotext", {"-layout", path, "-"});
        reader.waitForFinished(patience);
        return QString::fromUtf8(reader.readAll())
            .normalized(QString::NormalizationForm_KC)
            .remove(' ');
    }

    QString message() const
    {
        return find<QLabel>("message") ? find<QLabel>("message")->text() : QString();
    }
    Desk &desk() const { return m_window->document()->desk(); }
    /// Of a window that hosts its own.
    Station &station() const { return dynamic_cast<LocalDesk &>(desk()).station(); }

protected:
    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;
};

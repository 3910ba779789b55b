#pragma once

#include "support/language.h"
#include "ui/alerts/alerter.h"
#include "ui/shell/frame.h"
#include "ui/sitedocument.h"

#include <QMainWindow>
#include <QPointer>

/// Owns the open site. Its contents are built anew when the site, the language, the theme or the
/// zoom changes; polling, alarms and recording live in the document and go on meanwhile.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(bool viewOnly = false);
    ~MainWindow() override;

    SiteDocument *document() const { return m_document.get(); }
    void setDocument(std::unique_ptr<SiteDocument> document);
    bool isViewOnly() const { return m_viewOnly; }
    Horn &horn() { return m_alerter.horn(); }

    // Each asks before a site that is being monitored is closed, and shows why if it fails.
    void openSite(const QString &path);
    void openCapture(const QString &path);
    void openDemo();
    void newSite();
    /// To the site that was open before the demo or the replay, or else to the first page.
    void goBack();

    void goTo(const QString &key);
    void step(int by);
    void logInOrOut();
    bool isWall() const { return m_stateBeforeWall.has_value(); }
    void setWall(bool isOn);
    void switchLanguage(Language language);
    void applyPreferences();

protected:
    void closeEvent(QCloseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void dropDocument();
    void dropContents();
    void rebuild();
    bool isMonitoring() const;
    void leaveSite(const QString &question, const std::function<void()> &next);
    void fitZoom();

    bool m_viewOnly;
    std::unique_ptr<SiteDocument> m_document;
    Alerter m_alerter;
    std::unique_ptr<class Menus> m_menus;
    std::unique_ptr<class Silencer> m_silencer;
    QPointer<Frame> m_frame;
    Frame::Memory m_memory;
    /// The last site file that was open, and where the user was in it.
    QString m_lastPath;
    ViewState m_lastView;
    std::optional<Qt::WindowStates> m_stateBeforeWall;
    QTimer m_zoomTimer;
    bool m_mayClose = false;
};

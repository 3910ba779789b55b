#pragma once

#include "alerts/alerter.h"
#include "language.h"
#include "sitedocument.h"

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
    void rebuild();
    bool isMonitoring() const;
    void leaveSite(const QString &question, const std::function<void()> &next);
    void fitZoom();

    bool m_viewOnly;
    std::unique_ptr<SiteDocument> m_document;
    Alerter m_alerter;
    std::unique_ptr<class Menus> m_menus;
    QPointer<class Frame> m_frame;
    std::optional<Qt::WindowStates> m_stateBeforeWall;
    QTimer m_zoomTimer;
    bool m_mayClose = false;
};

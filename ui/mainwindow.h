#pragma once

#include "language.h"
#include "sitedocument.h"

#include <QMainWindow>

/// The frame: menus, navigation and the open page. Its contents are built anew when the site, the
/// language or the theme changes; polling and trends live in the document and go on meanwhile.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(bool viewOnly = false);
    ~MainWindow() override;

    SiteDocument *document() const { return m_document.get(); }
    void setDocument(std::unique_ptr<SiteDocument> document);
    /// Shows why, if it cannot.
    void openSite(const QString &path);

private:
    void rebuild();
    void buildMenus();
    QWidget *buildFrame();
    QWidget *buildPage(const QString &key);
    void goTo(const QString &key);

    void switchLanguage(Language language);
    void connectToController();
    void editLink(const QString &id);
    void editGenset(const QString &id);
    void remove(const QString &question, const SiteSettings &remaining);
    /// Asks before a site that is being monitored is closed for another.
    bool mayLeaveSite();
    void rememberSite();
    /// Runs a change, and shows its InputError if it has one.
    void attempt(const std::function<void()> &change);

    bool m_viewOnly;
    std::unique_ptr<SiteDocument> m_document;
    /// "fleet", "links", or "genset:" and an id.
    QString m_pageKey;
    class QListWidget *m_navigation = nullptr;
    QWidget *m_page = nullptr;
};

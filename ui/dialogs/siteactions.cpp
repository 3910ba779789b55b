#include "ui/dialogs/siteactions.h"

#include "ui/dialogs/gensetdialog.h"
#include "ui/dialogs/linkdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/shell/mainwindow.h"
#include "ui/wizard/connectionwizard.h"

namespace {

// A recipient is not left with an empty list, which would mean all: the site's check then objects.
SiteSettings withoutGensets(SiteSettings site,
                            const std::function<bool(const GensetSettings &)> &isGone)
{
    for (const GensetSettings &genset : std::as_const(site.gensets)) {
        for (Recipient &recipient : site.messages.recipients) {
            if (isGone(genset) && recipient.gensets.size() > 1)
                recipient.gensets.removeAll(genset.id);
        }
    }
    site.gensets.removeIf(isGone);
    return site;
}

void typeNewGenset(SiteDocument &document, const QString &linkId, QWidget *window)
{
    auto *dialog = new GensetDialog(document, {}, window, linkId);
    QObject::connect(
        dialog, &GensetDialog::searchWanted, window,
        [&document, window](const QString &id) { connectController(document, window, id); });
    dialog->open();
}

} // namespace

QDialog *connectController(SiteDocument &document, QWidget *window, const QString &linkId,
                           const QList<Found> &finds)
{
    auto *wizard = new ConnectionWizard(document, window);
    if (const LinkSettings *link = document.settings().link(linkId))
        wizard->searchOn(*link, finds);
    QObject::connect(wizard, &ConnectionWizard::gensetWanted, window, [window](const QString &id) {
        qobject_cast<MainWindow *>(window)->goTo("genset:" + id);
    });
    QObject::connect(wizard, &ConnectionWizard::formWanted, window,
                     [&document, window](const QString &id) {
                         if (id.isEmpty())
                             editLink(document, {}, window);
                         else
                             typeNewGenset(document, id, window);
                     });
    wizard->open();
    return wizard;
}

void editLink(SiteDocument &document, const QString &id, QWidget *window)
{
    auto *dialog = new LinkDialog(document, id, window);
    if (id.isEmpty()) {
        QObject::connect(
            dialog, &QDialog::accepted, &document.desk(),
            [&document, window] {
                if (const LinkSettings &link = document.settings().links.last();
                    link.type != LinkType::Mqtt)
                    typeNewGenset(document, link.id, window);
            },
            Qt::QueuedConnection);
    }
    dialog->open();
}

void editGenset(SiteDocument &document, const QString &id, QWidget *window)
{
    if (document.settings().isFollowed(id)) {
        createMessageBox(window, QMessageBox::Information, Refusal{Refusal::Code::Followed}.text(),
                         QMessageBox::Ok)
            ->open();
        return;
    }
    if (id.isEmpty())
        connectController(document, window);
    else
        (new GensetDialog(document, id, window))->open();
}

void removeLink(SiteDocument &document, const QString &id, QWidget *window)
{
    SiteSettings site = document.settings();
    site.links.removeIf([&](const LinkSettings &link) { return link.id == id; });
    site = withoutGensets(site, [&](const GensetSettings &member) { return member.link == id; });
    confirm(window, Tr::tr("Remove the link %1 and every genset on it?").arg(id), Tr::tr("Remove"),
            [&document, site] { document.desk().edit(site); });
}

void removeGenset(SiteDocument &document, const QString &id, QWidget *window)
{
    SiteSettings site = document.settings();
    if (site.genset(id)->isDiscovered) {
        createMessageBox(window, QMessageBox::Information, Refusal{Refusal::Code::Followed}.text(),
                         QMessageBox::Ok)
            ->open();
        return;
    }
    site = withoutGensets(site, [&](const GensetSettings &member) { return member.id == id; });
    confirm(
        window,
        Tr::tr("Remove %1? It will no longer be monitored.").arg(document.settings().nameOf(id)),
        Tr::tr("Remove"), [&document, site] { document.desk().edit(site); });
}

#include "siteactions.h"

#include "gensetdialog.h"
#include "linkdialog.h"
#include "prompts.h"
#include "shell/mainwindow.h"

void editLink(SiteDocument &document, const QString &id, QWidget *window)
{
    auto *dialog = new LinkDialog(document, id, window);
    if (id.isEmpty()) {
        QObject::connect(
            dialog, &QDialog::accepted, &document.station(),
            [&document, window] {
                if (document.settings().links.last().type != LinkType::Mqtt)
                    editGenset(document, {}, window);
            },
            Qt::QueuedConnection);
    }
    dialog->open();
}

void editGenset(SiteDocument &document, const QString &id, QWidget *window)
{
    if (document.settings().isFollowed(id)) {
        createMessageBox(window, QMessageBox::Information, followedText(), QMessageBox::Ok)->open();
        return;
    }
    if (document.settings().withOwnLinks().links.isEmpty()) {
        editLink(document, {}, window);
        return;
    }
    auto *dialog = new GensetDialog(document, id, window);
    QObject::connect(
        dialog, &GensetDialog::scanWanted, window, [&document, window](const QString &linkId) {
            const QList<GensetSettings> present = document.settings().gensetsOn(linkId);
            document.view().toolTarget =
                present.isEmpty() ? "link:" + linkId : "genset:" + present.first().id;
            document.view().toolTab = "scan";
            qobject_cast<MainWindow *>(window)->goTo("commissioning");
        });
    dialog->open();
}

void removeLink(SiteDocument &document, const QString &id, QWidget *window)
{
    SiteSettings site = document.settings();
    site.links.removeIf([&](const LinkSettings &link) { return link.id == id; });
    site.gensets.removeIf([&](const GensetSettings &member) { return member.link == id; });
    confirm(window, Tr::tr("Remove the link %1 and every genset on it?").arg(id), Tr::tr("Remove"),
            [&document, site] { document.editor().change(site); });
}

void removeGenset(SiteDocument &document, const QString &id, QWidget *window)
{
    SiteSettings site = document.settings();
    if (site.genset(id)->isDiscovered) {
        createMessageBox(window, QMessageBox::Information, followedText(), QMessageBox::Ok)->open();
        return;
    }
    site.gensets.removeIf([&](const GensetSettings &member) { return member.id == id; });
    confirm(
        window,
        Tr::tr("Remove %1? It will no longer be monitored.").arg(document.settings().nameOf(id)),
        Tr::tr("Remove"), [&document, site] { document.editor().change(site); });
}

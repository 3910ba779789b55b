#include "ui/dialogs/sharingdialog.h"

#include "outlets/postgres/conninfo.h"
#include "ui/dialogs/brokerfields.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QLineEdit>

SharingDialog::SharingDialog(Desk &desk, QWidget *parent)
    : FormDialog(Tr::tr("Sharing"), Tr::tr("Save"), parent)
{
    const PublishSettings present = desk.settings().mqtt.value_or(PublishSettings{});
    addText(Tr::tr(
        "With a broker, other desks can watch this site's gensets. They cannot command them."));
    const BrokerFields broker(*this, present.broker);
    auto *announces = addField<QCheckBox>("homeAssistant", Tr::tr("Announce to Home Assistant"));
    announces->setChecked(present.announcesToHomeAssistant);
    addText(Tr::tr("With a database, this site's history is copied there, and that of the stations "
                   "it follows is read from there."));
    auto *postgres = addField<QLineEdit>("postgres", Tr::tr("PostgreSQL connection"));
    postgres->setText(desk.settings().history.postgres);
    postgres->setPlaceholderText("host=db dbname=gensets user=north");
    if (postgres->text().contains("password") || postgres->text().contains('@'))
        postgres->setEchoMode(QLineEdit::Password);
    setMinimumWidth(scaled(640));

    apply = [=, &desk, opened = desk.settings()] {
        SiteSettings site = opened;
        site.mqtt = PublishSettings{broker.typed(), present.interval, announces->isChecked()};
        if (site.mqtt->broker.host.isEmpty())
            site.mqtt.reset();
        site.history.postgres = postgres->text().trimmed();
        parseConninfo(site.history.postgres);
        desk.edit(site);
    };
}

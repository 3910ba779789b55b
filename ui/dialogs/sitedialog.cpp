#include "ui/dialogs/sitedialog.h"

#include <QCheckBox>
#include <QDir>
#include <QLineEdit>
#include <QSpinBox>

SiteDialog::SiteDialog(Desk &desk, QWidget *parent)
    : FormDialog(Tr::tr("Site settings"), Tr::tr("Save"), parent)
{
    const SiteSettings &present = desk.settings();
    auto *name = addField<QLineEdit>("name", Tr::tr("Name"));
    name->setText(present.name);
    auto *isEnabled = addField<QCheckBox>("record", Tr::tr("Keep a history"));
    isEnabled->setChecked(present.history.isEnabled);
    auto *days = addField<QSpinBox>("days", Tr::tr("Days of every sample"));
    days->setRange(1, 3650);
    days->setValue(present.history.fullDays);
    auto *years = addField<QSpinBox>("years", Tr::tr("Years of events and roll-ups"));
    years->setRange(1, 50);
    years->setValue(present.history.years);
    addText(Tr::tr("History file: %1").arg(QDir::toNativeSeparators(present.historyPath())));
    setMessage(Tr::tr("What is older than this is deleted for good."));

    apply = [=, &desk, opened = desk.settings()] {
        SiteSettings site = opened;
        site.name = name->text().trimmed();
        site.history.isEnabled = isEnabled->isChecked();
        site.history.fullDays = days->value();
        site.history.years = years->value();
        desk.edit(site);
    };
}

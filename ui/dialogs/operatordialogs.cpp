#include "ui/dialogs/operatordialogs.h"

#include "support/timetext.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/alarmtable.h"

#include <QComboBox>
#include <QLineEdit>

namespace {

constexpr int longestNote = 200;

} // namespace

void askToLogIn(Desk &desk, QWidget *parent)
{
    auto *dialog = new FormDialog(Tr::tr("Log in"), Tr::tr("Log in"), parent);
    auto *name = dialog->addField<QLineEdit>("name", Tr::tr("User"));
    QLineEdit *password = dialog->addPassword("password", Tr::tr("Password"));
    dialog->apply = [=, &desk] {
        dialog->wait();
        desk.logIn(name->text(), password->text());
        password->clear();
    };
    QObject::connect(&desk, &Desk::loginFinished, dialog,
                     [dialog](const Refusal &refusal) { dialog->finish(refusal.text()); });
    dialog->open();
}

void askToShelve(Desk &desk, const AlarmRow &row, QWidget *parent)
{
    auto *dialog = new FormDialog(Tr::tr("Shelve"), Tr::tr("Shelve"), parent);
    dialog->addText(sourceOf(desk, row) + "  ·  " + alarmText(desk.alarms(), row));
    auto *reason = dialog->addField<QLineEdit>("reason", Tr::tr("Reason"));
    reason->setMaxLength(longestNote);
    auto *length = dialog->addField<QComboBox>("length", Tr::tr("Duration"));
    const QList<Millis> lengths{15min, 1h, 4h, 8h, 12h, 24h, 72h, longestShelving};
    for (const Millis time : lengths)
        length->addItem(durationText(time));
    length->setCurrentIndex(1);
    dialog->setMessage(
        Tr::tr("It will not sound meanwhile. If it is still on then, it comes back."));
    dialog->apply = [=, &desk] {
        for (const Alarm &alarm : row.alarms())
            desk.shelve(alarm.key, reason->text(), lengths[length->currentIndex()]);
    };
    dialog->open();
}

void askToChangeTag(Desk &desk, const QString &gensetId, QWidget *parent)
{
    const QString name = desk.settings().nameOf(gensetId);
    if (const std::optional<Tag> tag = desk.tags().of(gensetId)) {
        confirm(parent,
                Tr::tr("Remove the tag from %1? Make sure that the work is finished.").arg(name)
                    + "\n\n" + textOf(*tag),
                Tr::tr("Remove tag"), [&desk, gensetId] { desk.removeTag(gensetId); });
        return;
    }
    auto *dialog = new FormDialog(Tr::tr("Under maintenance"), Tr::tr("Place tag"), parent);
    dialog->addText(
        Tr::tr("While %1 is tagged, this program sends it nothing but Stop.").arg(name));
    auto *note = dialog->addField<QLineEdit>("note", Tr::tr("Note"));
    note->setMaxLength(longestNote);
    note->setPlaceholderText(Tr::tr("Who, their telephone, and what work"));
    dialog->setMessage(Tr::tr("A tag is not a lock-out. The set can still start by itself or from "
                              "its own panel."));
    dialog->apply = [=, &desk] { desk.placeTag(gensetId, note->text()); };
    dialog->open();
}

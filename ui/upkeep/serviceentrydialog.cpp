#include "ui/upkeep/serviceentrydialog.h"

#include "ui/dialogs/formdialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QLineEdit>

namespace {

std::optional<double> typedHours(const QLineEdit &field)
{
    const QString text = field.text().normalized(QString::NormalizationForm_KC).trimmed();
    bool isNumber = false;
    const double hours = text.toDouble(&isNumber);
    if (!text.isEmpty() && (!isNumber || !(hours >= 0 && hours <= 1e7)))
        throw InputError(
            Tr::tr("%1: type a plain number, such as 400 or 12.5.").arg(field.accessibleName()));
    return isNumber ? std::optional(hours) : std::nullopt;
}

} // namespace

void askForServiceEntry(Desk &desk, const ServiceEntry &original, QWidget *parent)
{
    const bool isCorrection = original.number != 0;
    auto *dialog = new FormDialog(isCorrection ? Tr::tr("Correct entry %1").arg(original.number)
                                               : Tr::tr("Record a service"),
                                  Tr::tr("Save"), parent);
    auto *genset = dialog->addField<QComboBox>("genset", Tr::tr("Genset"));
    for (const GensetSettings &own : desk.settings().withOwnLinks().gensets)
        genset->addItem(own.displayName(), own.id);
    if (isCorrection && genset->findData(original.genset) < 0)
        genset->addItem(original.genset, original.genset);
    genset->setCurrentIndex(std::max(0, genset->findData(original.genset)));
    auto *work = dialog->addField<QComboBox>("work", Tr::tr("Work"));
    work->setEditable(true);
    auto *date = dialog->addField<QDateEdit>("date", Tr::tr("Date"));
    date->setDisplayFormat("yyyy-MM-dd");
    date->setCalendarPopup(true);
    const QDate today = QDateTime::fromMSecsSinceEpoch(desk.clock().utc()).date();
    date->setDate(isCorrection ? original.date : today);
    auto *hours = dialog->addField<QLineEdit>("hours", Tr::tr("Running hours"));
    auto *note = dialog->addField<QLineEdit>("note", Tr::tr("Note"));
    note->setText(original.note);
    QCheckBox *withdraws =
        isCorrection ? dialog->addField<QCheckBox>("withdraws", Tr::tr("Made in error")) : nullptr;

    // The present hours are only right for today.
    const auto offerHours = [=, &desk] {
        const Genset *chosen = desk.genset(genset->currentData().toString());
        const std::optional<double> present = chosen ? chosen->upkeep().engineHours : std::nullopt;
        hours->setPlaceholderText(
            present && date->date() == today ? QString::number(*present, 'g', 9) : QString());
    };
    const auto offerKinds = [=, &desk] {
        const QString typed =
            work->findText(work->currentText()) < 0 ? work->currentText() : QString();
        work->clear();
        if (const GensetSettings *chosen =
                desk.settings().genset(genset->currentData().toString())) {
            for (const ServiceInterval &interval : chosen->service)
                work->addItem(interval.kind);
        }
        if (!typed.isEmpty())
            work->setCurrentText(typed);
        offerHours();
    };
    offerKinds();
    QObject::connect(genset, &QComboBox::currentIndexChanged, dialog, offerKinds);
    QObject::connect(date, &QDateEdit::dateChanged, dialog, offerHours);
    if (isCorrection) {
        work->setCurrentText(original.kind);
        hours->setText(original.hours ? QString::number(*original.hours, 'g', 9) : QString());
        dialog->setMessage(Tr::tr("The old entry stays in the journal, marked as replaced."));
    }
    dialog->apply = [=, &desk] {
        desk.recordService({.genset = genset->currentData().toString(),
                            .date = date->date(),
                            .hours = typedHours(*hours),
                            .kind = work->currentText(),
                            .note = note->text(),
                            .corrects = original.number,
                            .withdraws = withdraws && withdraws->isChecked()});
    };
    dialog->open();
}
